module Report where

import Shapes

caption = show (Circle 1)
