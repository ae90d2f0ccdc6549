#include "cairn/toolkit.hpp"

int main(int argc, char** argv) { return cairn::run_main({}, argc, argv); }
