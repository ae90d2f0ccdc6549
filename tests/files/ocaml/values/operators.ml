(* run: check --types *)
let ( +| ) (a, b) (c, d) = (a + c, b + d)
let ( >> ) f g x = g (f x)
let ( !! ) cell = !(!cell)
let origin = (0, 0) +| (1, -1)
let half x = -1.5 *. x -. -. x ** 2.
let digits = 1 :: 2 :: [3] @ [4 mod 3 lsl 1]
let shout = String.trim >> String.uppercase_ascii
let total = [1; 2] |> List.map succ |> List.fold_left ( + ) 0
let wide = 1L, 2l, 0xffn

(* {expect|
val ( +| ) : int * int -> int * int -> int * int
val ( >> ) : ('a -> 'b) -> ('b -> 'c) -> 'a -> 'c
val ( !! ) : 'a ref ref -> 'a
val origin : int * int
val half : float -> float
val digits : int list
val shout : string -> string
val total : int
val wide : int64 * int32 * nativeint
exit 0
|expect} *)
