module Ping where

import Pong
