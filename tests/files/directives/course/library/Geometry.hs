module Geometry (area, areas, metres) where

import Units

area :: Float -> Float
area side = side * side

areas :: [Float] -> [Float]
areas = map area
