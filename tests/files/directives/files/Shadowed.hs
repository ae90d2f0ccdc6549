module Shadowed where

p = twice True
twice = not . not
