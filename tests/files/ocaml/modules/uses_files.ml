(* run: check --types *)
let corner = Geometry.{ x = 1.; y = 2. }
let far = Geometry.distance corner Geometry.origin
let next = Ticket.succeeding Ticket.first

(* {expect|
val corner : Geometry.point
val far : float
val next : Ticket.t
exit 0
|expect} *)
