#pragma once

#include "cairn/framework/type_printer.hpp"

namespace cairn::ocaml {

/// Types as OCaml writes them: `('a * int) list -> ('a, string) Hashtbl.t`.
const TypeSyntax& type_syntax();

}  // namespace cairn::ocaml
