#include "library.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace cairn::scala {
namespace {

struct File {
  std::string_view path;
  std::string_view text;
};

constexpr File files[] = {
#include "scala_library.inc"
};

constexpr std::string_view omitted_names =
    " AssertionError BigDecimal BigInt BufferedIterator CharSequence Character Class Comparable Console "
    "Enumeration Equals "
    "Equiv Error Fractional Function Integer Integral InterruptedException Iterator Manifest MatchError "
    "NotImplementedError PartialOrdering Runnable Singleton Stream StringBuffer StringBuilder StringContext "
    "Symbol System Thread Traversable TraversableOnce Tuple1 classOf collection concurrent io locally "
    "readInt readLine "
    "reflect util #:: +: :+ ";
constexpr std::string_view omitted_from_all =
    " ## → clone ensuring formatted getClass notify notifyAll productArity productElement productIterator "
    "productPrefix "
    "synchronized wait ";
constexpr std::string_view omitted_from_numbers =
    " asDigit byteValue compareTo doubleValue floatValue getNumericValue intValue isControl isInfinity isNaN "
    "isValidByte "
    "isValidChar isValidInt isValidShort isWhole longValue signum toBinaryString toDegrees toHexString "
    "toOctalString "
    "toRadians unary_+ ";
constexpr std::string_view omitted_from_others =
    " ++: /: :\\ addString aggregate applyOrElse canEqual chars codePointAt companion "
    "compareToIgnoreCase "
    "containsSlice copyToArray copyValueOf corresponds curried fold getBytes getStackTrace "
    "hasDefiniteSize "
    "indexOfSlice isTraversableAgain iterate iterator joinLeft joinRight keysIterator lastIndexWhere "
    "lengthCompare "
    "lift lines par patch prefixLength r range reduceLeftOption "
    "reduceRightOption "
    "regionMatches replaceFirst reverseIterator reverseMap runWith sameElements scan segmentLength "
    "seq "
    "stripLineEnd subSequence subsets tails to toBuffer toIterable toIterator toStream "
    "toTraversable transform "
    "transpose unzip3 valuesIterator view withDefault zipAll Implicits mkNumericOps mkOrderingOps "
    "concat newBuilder "
    "acos asin atan cbrt cosh log10 signum sinh tanh toDegrees toRadians ";

bool is_listed(std::string_view list, std::string_view name) {
  return list.find(fmt::format(" {} ", name)) != std::string_view::npos;
}

}  // namespace

const Tree& library_tree() {
  static const Tree tree = [] {
    Tree all;
    Nodes statements;
    for (const File& file : files) {
      parse(file.text, FileId(), all);
      statements.insert(statements.end(), all.statements.begin(), all.statements.end());
    }
    all.statements = std::move(statements);
    return all;
  }();
  return tree;
}

std::string functions_and_tuples(std::size_t widest) {
  constexpr std::size_t in_library = 4;
  constexpr std::size_t widest_ordered = 9;
  constexpr std::size_t most = 22;
  std::string text;
  for (std::size_t count = in_library; count <= std::min(widest, most); ++count) {
    const auto each = [&](std::string_view form) {
      std::string list;
      for (std::size_t index = 1; index <= count; ++index)
        list += (index > 1 ? ", " : "") + fmt::format(fmt::runtime(form), index);
      return list;
    };
    text += fmt::format("trait Function{}[{}, +R] {{ abstract def apply({}): R; def tupled: (({})) => R }}\n",
                        count, each("-T{}"), each("v{0}: T{0}"), each("T{}"));
    text += fmt::format("case class Tuple{}[{}]({})\n", count, each("+T{}"), each("_{0}: T{0}"));
    if (count <= widest_ordered)
      text += fmt::format("object Tuple{0} {{ implicit def Tuple{0}[{1}]: Ordering[({2})] }}\n", count,
                          each("T{}: Ordering"), each("T{}"));
  }
  return text;
}

bool is_omitted(const local::Symbol* owner, std::string_view name) {
  if (owner == nullptr) return is_listed(omitted_names, name);
  if (is_listed(omitted_from_all, name)) return true;
  const local::Types& bases = owner->details->bases;
  const auto has_base = [&](const auto& holds) {
    return std::ranges::any_of(bases, holds, &local::Type::symbol);
  };
  if (has_base([](const local::Symbol* base) { return base->name == "AnyVal"; }))
    return is_listed(omitted_from_numbers, name);
  return is_listed(omitted_from_others, name) && has_base([](const local::Symbol* base) {
           return !base->span.file && !base->is(local::Symbol::vague);
         });
}

}  // namespace cairn::scala
