#include "cairn/framework/explain.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <unordered_set>

#include "reporting/site_words.hpp"

namespace cairn {
namespace {

/// Puts one conflict into words.
class Explanation {
 public:
  Explanation(const Problem& problem, const TypeSyntax& syntax, Sort sort, SiteWords& words,
              const Conflict& conflict)
      : problem_(problem),
        types_(problem.types()),
        syntax_(syntax),
        sort_(sort),
        words_(words),
        conflict_(conflict),
        constraint_(problem.constraints[conflict.constraint]),
        site_(constraint_.origin.site),
        reason_(constraint_.origin.reason),
        printer_(problem.workspace(), syntax, limits::quoted_type_nodes),
        out_(codes::type_mismatch, words.span(site_), "") {
    if (!conflict.actual) return;
    printer_.reserve_names(conflict.actual);
    printer_.reserve_names(conflict.expected);
  }

  Diagnostic write() {
    if (conflict_.is_scripted) return scripted();
    if (conflict_.is_equation()) {
      equation();
    } else if (conflict_.kind == ConflictKind::missing_instance) {
      missing_instance();
    } else if (conflict_.kind == ConflictKind::overlapping_instances) {
      overlapping_instances();
    } else if (conflict_.kind == ConflictKind::missing_constraint) {
      missing_constraint();
    } else if (conflict_.kind == ConflictKind::excluded) {
      out_.code = codes::class_rule;
      out_.message = fmt::format("{} needs {}, which no type allows together with {}", words_.phrase(site_),
                                 quote(conflict_.actual), quote(conflict_.expected));
    } else {
      ambiguous();
    }
    add_what_heuristics_found();
    for (const ConstraintId other : conflict_.path) {
      const SiteId site = problem_.constraints[other].origin.site;
      if (problem_.labels.contains(site))
        relate(site, fmt::format("{} is part of the conflict", words_.phrase(site)));
    }
    if (sort_ == Sort::kinds) out_.code = codes::kind_mismatch;
    out_.hints.insert(out_.hints.end(), conflict_.hints.begin(), conflict_.hints.end());
    add_alternatives();
    return std::move(out_);
  }

 private:
  void add_alternatives() {
    for (const Conflict& other : conflict_.alternatives) {
      TypePrinter printer(problem_.workspace(), syntax_, limits::quoted_type_nodes);
      auto [actual, expected] = other.actual ? printer.print_difference(other.actual, other.expected)
                                             : std::pair<PrintedType, PrintedType>();
      out_.alternatives.push_back({words_.span(blamed_site(other)), std::move(actual.text),
                                   std::move(expected.text), words_.label(blamed_site(other)),
                                   other.result ? printer.print(other.result).text : ""});
    }
  }
  SiteId blamed_site(const Conflict& conflict) const {
    return conflict.site ? conflict.site : problem_.constraints[conflict.constraint].origin.site;
  }

  Diagnostic scripted() {
    const SiteId site = blamed_site(conflict_);
    out_ = Diagnostic(conflict_.code, words_.span(site), conflict_.headline);
    if (conflict_.actual) {
      auto [actual, expected] = printer_.print_difference(conflict_.actual, conflict_.expected);
      out_.comparison = {words_.fill("{it} has type", site, reason_), std::move(actual),
                         "but the type needed is", std::move(expected)};
    }
    for (const auto& [other, note] : conflict_.notes) relate(other, note);
    out_.hints = conflict_.hints;
    add_alternatives();
    return std::move(out_);
  }

  /// Names the place where the conflict was found, since another is blamed.
  void point_back(Span found) {
    const bool is_inside = out_.span.contains(found);
    if (!conflict_.is_equation() || !conflict_.headline.empty()) {
      if (!is_inside) out_.related.insert(out_.related.begin(), {found, "the conflict shows here", ""});
      return;
    }
    // The usual words for an equation speak of that place, so they go with it.
    std::erase_if(out_.related, [&](const Related& related) { return related.span == found; });
    const std::string blamed = words_.phrase(conflict_.site);
    if (is_inside) {
      out_.message = fmt::format("in {}, {}", blamed, out_.message);
      out_.related.insert(out_.related.begin(), {found, "this is where it shows", ""});
      return;
    }
    out_.related.insert(out_.related.begin(), {found, std::move(out_.message), ""});
    const SiteId name = words_.defined_name(conflict_.site);
    const bool is_seen_by_uses = name && !words_.span(problem_.sites[name].parent).contains(found);
    out_.message = is_seen_by_uses ? fmt::format("{} gives {} a type that does not fit where it is used",
                                                 blamed, words_.phrase(name))
                                   : fmt::format("{} leads to a conflict in another place", blamed);
  }

  /// The compared types are those of a function around the blamed site.
  void speak_of_function() {
    const SiteId name = words_.defined_name(conflict_.site);
    if (!out_.comparison || !name || !is_kind(site_, SiteKind::definition) || reason_ != Reason::shape)
      return;
    out_.message =
        fmt::format("{} gives {} the wrong type", words_.phrase(conflict_.site), words_.phrase(name));
    out_.comparison->actual_label = fmt::format("{} has type", words_.phrase(name));
  }

  void add_what_heuristics_found() {
    out_.label = words_.label(blamed_site(conflict_));
    if (const Span moved = words_.span(conflict_.site); conflict_.site && moved != out_.span) {
      const Span found = std::exchange(out_.span, moved);
      std::erase_if(out_.related, [&](const Related& related) { return related.span == moved; });
      if (found.contains(moved)) {
        speak_of_function();
      } else {
        point_back(found);
      }
    }
    if (!conflict_.code.name.empty()) out_.code = conflict_.code;
    if (!conflict_.headline.empty()) out_.message = conflict_.headline;
    if (conflict_.result) out_.result = printer_.print(conflict_.result).text;
    for (const auto& [site, note] : conflict_.notes) relate(site, note);
  }

  const Wording& wording() const { return problem_.workspace().reasons[reason_]; }
  std::string fill(std::string_view text) const { return words_.fill(text, site_, reason_); }
  std::string quote(TypeId type) { return fmt::format("`{}`", printer_.print(type).text); }
  bool is_kind(SiteId site, SiteKind kind) const { return site && problem_.sites[site].kind == kind; }
  bool is_rigid(TypeId type) const { return types_[types_.unalias(type)].kind == TypeKind::rigid; }

  void relate(SiteId site, std::string message) {
    const Span span = words_.span(site);
    const auto is_there = [&](const Related& related) { return related.span == span; };
    if (!site || span == out_.span || std::any_of(out_.related.begin(), out_.related.end(), is_there)) return;
    out_.related.push_back({span, std::move(message), words_.label(site)});
  }

  /// Says where a type comes from, unless that only repeats its name.
  void show_origin(SiteId origin, TypeId type, std::string_view verb) {
    std::string place = is_kind(origin, SiteKind::signature) ? "this signature" : words_.phrase(origin);
    if (is_kind(origin, SiteKind::variable) && problem_.sites[origin].role == Role::condition)
      place = fmt::format("the use of {} as a condition", place);
    if (place != quote(type)) relate(origin, fmt::format("{} {} {}", quote(type), verb, place));
  }

  /// Whether `type` is only the default for a number that `origin` leaves open.
  bool is_defaulted(SiteId origin, TypeId type) const {
    if (!origin || std::ranges::count(problem_.defaults, types_.unalias(type)) == 0) return false;
    const Judgement* overloading = words_.overloading_at(origin);
    const auto* use = std::get_if<Instantiate>(overloading);
    return overloading != nullptr && (use == nullptr || !mentions(types_[use->scheme.scheme()].body, type));
  }

  bool mentions(TypeId whole, TypeId constant) const {
    std::unordered_set<TypeId> seen;
    for (std::vector<TypeId> rest{whole}; !rest.empty();) {
      const TypeId next = types_.unalias(rest.back());
      rest.pop_back();
      if (next == types_.unalias(constant)) return true;
      if (types_[next].kind == TypeKind::application && seen.insert(next).second)
        rest.insert(rest.end(), {types_[next].function(), types_[next].argument()});
    }
    return false;
  }

  /// A value without parameters has no "result".
  void name_the_value() {
    const SiteId name = reason_ == Reason::body ? words_.value_name(site_) : SiteId();
    if (!name || !words_.quoted(name)) return;
    out_.message = fmt::format("the value of {} has the wrong type", words_.phrase(name));
    out_.comparison->expected_label = fmt::format("but {} must be", words_.phrase(name));
  }

  /// How many arguments a value of `type` takes for certain, and what it then gives.
  std::pair<std::size_t, TypeId> arity(TypeId type) const {
    std::size_t count = 0;
    while (const auto function = types_.as_function(types_.unalias(type))) {
      type = function->second;
      ++count;
    }
    return {count, types_.unalias(type)};
  }

  bool is_open(TypeId type) const { return types_[types_.spine(type).head].kind == TypeKind::variable; }

  void equation() {
    auto [actual, expected] = printer_.print_difference(conflict_.actual, conflict_.expected);
    out_.message = fill(wording().headline);
    if (reason_ == Reason::unspecified && problem_.labels.contains(site_))
      out_.message = fmt::format("{} cannot hold: its types do not match", words_.phrase(site_));
    out_.comparison = {fill(wording().actual_label), std::move(actual), fill(wording().expected_label),
                       std::move(expected)};
    name_the_value();
    if (reason_ == Reason::meeting) {
      show_both_sides();
    } else {
      show_origins();
    }
    if (conflict_.kind == ConflictKind::infinite) {
      infinite();
    } else if (conflict_.kind != ConflictKind::clash) {
      too_general();
    }
    if (conflict_.kind != ConflictKind::infinite) count_arguments();
  }

  void show_both_sides() {
    const auto* join = std::get_if<Equal>(&constraint_.judgement);
    const auto show = [&](TypeId variable, SiteId origin, TypeId type) {
      const SiteId side = words_.site_of(variable);
      if (side && side != site_) {
        const bool is_use = is_kind(side, SiteKind::variable);
        relate(side,
               fmt::format("{} {} {}", words_.phrase(side), is_use ? "is used as" : "has type", quote(type)));
      } else {
        relate(origin, fmt::format("{} comes from here", quote(type)));
      }
    };
    if (join == nullptr) return;
    show(join->actual, conflict_.actual_origin, conflict_.actual);
    show(join->expected, conflict_.expected_origin, conflict_.expected);
  }

  void show_origins() {
    const bool is_argument = reason_ == Reason::argument || reason_ == Reason::operand;
    const SiteId named = words_.callee(is_argument && site_ ? problem_.sites[site_].parent : site_);
    const auto show = [&](SiteId origin, TypeId part, std::string_view verb) {
      const TypeKind kind = types_[part].kind;
      if (origin == named || kind == TypeKind::variable || kind == TypeKind::rigid) return;
      // The comparison already shows the types of an application's own parts.
      if (reason_ != Reason::application || !out_.span.contains(words_.span(origin)))
        show_origin(origin, part, verb);
    };
    if (conflict_.kind == ConflictKind::escaped) return;
    show(conflict_.expected_origin, conflict_.expected_part, "is needed because of");
    show(conflict_.actual_origin, conflict_.actual_part, "comes from");
    const bool actual_is_open = is_defaulted(conflict_.actual_origin, conflict_.actual_part);
    if (actual_is_open || is_defaulted(conflict_.expected_origin, conflict_.expected_part)) {
      out_.hints.push_back(
          fmt::format("the code does not ask for {} itself: that is the default for such a number",
                      quote(actual_is_open ? conflict_.actual_part : conflict_.expected_part)));
    }
  }

  void infinite() {
    const bool actual_is_variable = types_[types_.unalias(conflict_.actual_part)].kind == TypeKind::variable;
    const TypeId variable = actual_is_variable ? conflict_.actual_part : conflict_.expected_part;
    const TypeId whole = actual_is_variable ? conflict_.expected_part : conflict_.actual_part;
    out_.code = codes::infinite_type;
    out_.hints.push_back(fmt::format("{} would have to be {}, but no {} can contain itself", quote(variable),
                                     quote(whole), words_.noun()));
  }

  std::string_view holder(SiteId site) const {
    return is_kind(site, SiteKind::declaration) ? "declaration" : "signature";
  }

  void show_owner(TypeId rigid) {
    relate(types_[rigid].origin,
           fmt::format("{} belongs to this {}", quote(rigid), holder(types_[rigid].origin)));
  }

  void too_general() {
    const bool actual_is_rigid = is_rigid(conflict_.actual_part) && !is_rigid(conflict_.expected_part);
    const TypeId rigid = types_.unalias(actual_is_rigid ? conflict_.actual_part : conflict_.expected_part);
    const TypeId other = actual_is_rigid ? conflict_.expected_part : conflict_.actual_part;
    std::string demand = fmt::format("{} must be {}", quote(rigid), quote(other));
    std::string promise =
        fmt::format("{} stands for any type that the caller chooses, so it cannot be assumed to be {}",
                    quote(rigid), quote(other));
    if (conflict_.kind == ConflictKind::merged) {
      demand = fmt::format("{} and {} must be the same type", quote(other), quote(rigid));
      promise =
          fmt::format("the caller may choose different types for {} and {}", quote(other), quote(rigid));
      const SiteId other_signature = types_[types_.unalias(other)].origin;
      if (other_signature != types_[rigid].origin) {
        show_owner(types_.unalias(other));
        promise += ": each signature has its own variables, even if their names are alike";
      }
    } else if (conflict_.kind == ConflictKind::escaped) {
      demand = fmt::format("{} must be a type that is fixed outside the definition", quote(rigid));
      promise = fmt::format(
          "{} stands for any type that the caller chooses, so it cannot be the type of something from "
          "outside the definition",
          quote(rigid));
    }
    if (std::holds_alternative<Skolemise>(constraint_.judgement) && site_ == types_[rigid].origin) {
      out_.code = codes::signature_too_general;
      out_.message = fmt::format("the {} is too general: {}",
                                 reason_ == Reason::annotation ? "annotation" : "signature", demand);
    } else {
      show_owner(rigid);
    }
    out_.hints.push_back(std::move(promise));
  }

  void count_arguments() {
    const auto [takes, result] = arity(conflict_.actual);
    if (reason_ == Reason::application && site_) {
      const std::size_t given = words_.argument_count(site_);
      if (takes >= given || is_open(result)) return;
      out_.code = codes::too_many_arguments;
      const std::string function = words_.quoted(words_.callee(site_)).value_or("this expression");
      out_.message =
          takes == 0
              ? fmt::format("{} {}, but is given {}", function,
                            sort_ == Sort::kinds ? "is a complete type" : "is not a function",
                            counted(given, "argument"))
              : fmt::format("{} takes {}, but is given {}", function, counted(takes, "argument"), given);
      return;
    }
    const auto [wanted, wanted_result] = arity(conflict_.expected);
    const bool is_call = is_kind(site_, SiteKind::application) || is_kind(site_, SiteKind::variable) ||
                         is_kind(site_, SiteKind::constructor);
    if (is_call && takes > wanted && !is_open(wanted_result)) {
      out_.hints.push_back(
          fmt::format("{} may be missing {}", words_.phrase(site_), counted(takes - wanted, "argument")));
    }
  }

  /// The number, if any, among the sites that need the failed qualifier.
  SiteId number_in_need() const {
    if (!Substitution(types_).same(conflict_.actual, conflict_.expected)) return {};
    if (is_kind(site_, SiteKind::number)) return site_;
    for (const ConstraintId other : conflict_.also_needed_by) {
      const SiteId site = problem_.constraints[other].origin.site;
      if (is_kind(site, SiteKind::number)) return site;
    }
    return {};
  }

  bool use_own_headline() {
    if (reason_ <= Reason::meeting) return false;
    out_.message = words_.fill(wording().headline, site_, reason_, quote(conflict_.actual));
    return true;
  }

  void missing_instance() {
    const TypeId subject = conflict_.actual_part;
    const TypeId class_name = types_.spine(conflict_.actual).head;
    const SiteId number = number_in_need();
    out_.code = codes::missing_instance;
    if (types_.spine(conflict_.actual).arguments.size() != 1) {
      if (!use_own_headline())
        out_.message = fmt::format("{} needs {}, for which there is no instance", words_.phrase(site_),
                                   quote(conflict_.actual));
      return;
    }
    if (number) {
      out_.code = codes::type_mismatch;
      out_.span = words_.span(number);
      out_.message = fmt::format(
          "{} cannot be a value of type {}",
          words_.quoted(number) ? "the number " + words_.phrase(number) : "this number", quote(subject));
      const TypeId any = types_.variable(0);
      const PrintedType own{printer_.print(types_.scheme({0, {types_.apply(class_name, any)}, any})), {}, {}};
      out_.comparison = {words_.fill("{it} has type", number, reason_), own, "but the type needed is",
                         printer_.print(subject)};
    } else if (!use_own_headline()) {
      out_.message = fmt::format("{} cannot be used with {}, which is not in the class {}",
                                 words_.phrase(site_), quote(subject), quote(class_name));
      if (!Substitution(types_).same(conflict_.actual, conflict_.expected)) {
        out_.hints.push_back(
            fmt::format("{} is needed for {}", quote(conflict_.actual), quote(conflict_.expected)));
      }
    }
    show_origin(conflict_.actual_origin, subject, "comes from");
    if (arity(subject).first > 0) {
      out_.hints.push_back(
          fmt::format("{} is a function: perhaps an argument or an operator is missing", quote(subject)));
    }
  }

  void overlapping_instances() {
    std::vector<TypeId> unused;
    const ClassEnvironment& classes = problem_.workspace().classes;
    const ClassEnvironment::Lookup found = classes.lookup(Substitution(types_), conflict_.actual, unused);
    out_.code = codes::overlapping_instances;
    out_.message = fmt::format("{} needs {}, which two instances provide", words_.phrase(site_),
                               quote(conflict_.actual));
    for (const InstanceId instance : {found.instance, found.rival}) {
      if (instance && classes[instance].span.file)
        out_.related.push_back({classes[instance].span, "this instance fits", ""});
    }
  }

  void missing_constraint() {
    const std::string_view holder = this->holder(conflict_.actual_origin);
    out_.code = codes::missing_constraint;
    if (!use_own_headline()) {
      out_.message = fmt::format("{} needs {}, which the {} does not provide", words_.phrase(site_),
                                 quote(conflict_.actual), holder);
    }
    relate(conflict_.actual_origin,
           fmt::format("this {} allows any type for {}", holder, quote(conflict_.actual_part)));
    out_.hints.push_back(fmt::format("add {} to the context of the {}", quote(conflict_.actual), holder));
  }

  void ambiguous() {
    const std::string need = fmt::format("needs {}, but nothing says which type {} is",
                                         quote(conflict_.actual), quote(conflict_.actual_part));
    out_.code = codes::ambiguous_type;
    if (const SiteId definition = conflict_.expected_origin) {
      out_.span = words_.span(definition);
      out_.message = "the type of this definition is ambiguous: it " + need;
      relate(site_, fmt::format("{} needs {}", words_.phrase(site_), quote(conflict_.actual)));
      out_.hints.emplace_back(
          "the monomorphism restriction gives a definition without parameters one single type; give it a "
          "signature or a parameter");
      return;
    }
    out_.message = fmt::format("the type of {} is ambiguous: it {}", words_.phrase(site_), need);
    for (const ConstraintId other : conflict_.also_needed_by) {
      const SiteId site = problem_.constraints[other].origin.site;
      if (out_.related.size() < 2)
        relate(site, fmt::format("{} leaves the same type open", words_.phrase(site)));
    }
    out_.hints.emplace_back("say which type is meant with a type annotation");
  }

  const Problem& problem_;
  TypeStore& types_;
  const TypeSyntax& syntax_;
  Sort sort_;
  SiteWords& words_;
  const Conflict& conflict_;
  const Constraint& constraint_;
  SiteId site_;
  Reason reason_;
  TypePrinter printer_;
  Diagnostic out_;
};

}  // namespace

std::vector<Diagnostic> explain(const Problem& problem, const Solution& solution, const TypeSyntax& syntax) {
  const Sort sort = problem.sort;
  SiteWords words(problem, sort == Sort::kinds ? "kind" : "type");
  std::vector<Diagnostic> diagnostics;
  diagnostics.reserve(solution.conflicts.size());
  for (const Conflict& conflict : solution.conflicts) {
    diagnostics.push_back(Explanation(problem, syntax, sort, words, conflict).write());
  }
  return diagnostics;
}

}  // namespace cairn
