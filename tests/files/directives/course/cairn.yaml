version: 1
prelude: teaching
includes: [library]
directives: [beginner, course.yaml]
