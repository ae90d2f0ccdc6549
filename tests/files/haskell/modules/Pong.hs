module Pong where

import Ping
