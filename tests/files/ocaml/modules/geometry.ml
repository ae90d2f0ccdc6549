type point = { x : float; y : float }
let origin = { x = 0.; y = 0. }
let distance a b = Float.hypot (a.x -. b.x) (a.y -. b.y)
