module Geometry (module Shapes, unit) where

import Shapes hiding (area)

unit = Square 1
