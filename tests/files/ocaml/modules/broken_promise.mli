type level = Low | High
val identity : 'a -> 'a
val name : string
val absent : int
