type t = Cents of int

let add (Cents a) (Cents b) = Cents (a + b)
