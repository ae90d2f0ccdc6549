module Printing () where

import Shapes

instance Show Shape where
  show _ = "a shape"
