#include "cairn/framework/errors.hpp"
#include "cairn/solvers/choice_types.hpp"

namespace cairn {
namespace {

/// Of a variable that is bound wherever it can be reached.
constexpr Level no_level = 1U << 20U;

}  // namespace

ChoiceTypes::ChoiceTypes(Workspace& workspace, Conditions& conditions, std::uint32_t first_variable)
    : workspace_(workspace),
      types_(workspace.types),
      conditions_(conditions),
      first_variable_(first_variable),
      error_(types_.constant({workspace.names.intern("⊥")})) {}

void ChoiceTypes::spend(std::size_t depth) {
  if (steps_left_-- == 0 || depth > limits::type_depth) {
    steps_left_ = 0;
    throw LimitError("the types of the configurations differ in too many ways");
  }
}

ChoiceTypes::Slot ChoiceTypes::slot(TypeId variable) const {
  const std::uint32_t index = types_[variable].number() - first_variable_;
  return index < slots_.size() ? slots_[index] : Slot();
}

ChoiceTypes::Slot& ChoiceTypes::change(TypeId variable) {
  if (types_[variable].number() < first_variable_)
    throw MisuseError("a constraint uses a type variable of another problem");
  const std::uint32_t index = types_[variable].number() - first_variable_;
  if (index >= slots_.size()) slots_.resize(types_.variable_count() - first_variable_ + 1024);
  trail_.emplace_back(index, slots_[index]);
  return slots_[index];
}

TypeId ChoiceTypes::choice(Condition condition, TypeId first, TypeId second) {
  const TypeId variable = types_.variable(no_level);
  link(variable, first, condition);
  link(variable, second, ~condition);
  return variable;
}

TypeId ChoiceTypes::follow(TypeId type, Condition under) {
  for (;;) {
    const Type node = types_[type];
    if (node.kind == TypeKind::alias && types_[types_.unalias(type)].kind == TypeKind::variable) {
      type = types_.unalias(type);
      continue;
    }
    std::uint32_t cell = node.kind == TypeKind::variable ? slot(type).bindings : none;
    for (; cell != none && !conditions_.implies(under, cells_[cell].when); cell = cells_[cell].next) spend(0);
    if (cell == none) return type;
    spend(0);
    type = TypeId(cells_[cell].value);
  }
}

bool ChoiceTypes::varies(TypeId type, Condition under) {
  return types_[type].kind == TypeKind::variable && conditions_.both(slot(type).bound, under);
}

std::vector<TypeVariant> ChoiceTypes::cases(TypeId variable, Condition under) {
  std::vector<TypeVariant> found;
  const Slot known = slot(variable);
  for (std::uint32_t cell = known.bindings; cell != none; cell = cells_[cell].next) {
    spend(0);
    if (const Condition when = conditions_.both(under, cells_[cell].when))
      found.push_back({when, TypeId(cells_[cell].value)});
  }
  if (const Condition rest = conditions_.without(under, known.bound)) found.push_back({rest, variable});
  return found;
}

std::uint32_t ChoiceTypes::with_cell(std::uint32_t list, std::uint32_t replaced, Cell cell) {
  cell.next = replaced == none ? list : cells_[replaced].next;
  cells_.push_back(cell);
  for (std::uint32_t kept = list; replaced != none && kept != replaced; kept = cells_[kept].next) {
    Cell copy = cells_[kept];
    copy.next = static_cast<std::uint32_t>(cells_.size() - 1);
    cells_.push_back(copy);
  }
  return static_cast<std::uint32_t>(cells_.size() - 1);
}

// All bindings to applications become one, which moves the choice into its parts. So a variable that a
// thousand conditional list elements bind to pairs has one binding, and not a thousand.
void ChoiceTypes::link(TypeId variable, TypeId type, Condition under, std::size_t depth) {
  if (!under) return;
  spend(depth);
  const auto is_application = [&](TypeId other) {
    return types_[types_.unalias(other)].kind == TypeKind::application;
  };
  std::uint32_t like = slot(variable).bindings;
  for (; like != none; like = cells_[like].next) {
    spend(0);
    if (cells_[like].value == type.index ||
        (is_application(type) && is_application(TypeId(cells_[like].value))))
      break;
  }
  Cell cell{under, type.index};
  if (like != none) {
    cell = cells_[like];
    const auto fill = [&](TypeId frame, TypeId whole, Condition when) {
      const Type parts = types_[types_.unalias(whole)];
      link(types_[frame].function(), follow(parts.function(), when), when, depth + 1);
      link(types_[frame].argument(), follow(parts.argument(), when), when, depth + 1);
    };
    if (cell.value != type.index && !cell.is_frame) {
      const TypeId function = types_.variable(no_level);
      const TypeId frame = types_.apply(function, types_.variable(no_level));
      fill(frame, TypeId(cell.value), cell.when);
      cell = {cell.when, frame.index, none, true};
    }
    if (cell.value != type.index) fill(TypeId(cell.value), type, under);
    cell.when = conditions_.either(cell.when, under);
  }
  const std::uint32_t bindings = with_cell(slot(variable).bindings, like, cell);
  const Condition bound = conditions_.either(slot(variable).bound, under);
  Slot& changed = change(variable);
  changed = {bindings, changed.levels, bound};
}

Condition ChoiceTypes::is_local(TypeId variable, Level level) {
  const Type node = types_[variable];
  Condition local = node.level() >= level ? always : never;
  for (std::uint32_t cell = node.kind == TypeKind::variable ? slot(variable).levels : none; cell != none;
       cell = cells_[cell].next) {
    if (cells_[cell].value < level) local = conditions_.without(local, cells_[cell].when);
  }
  return local;
}

void ChoiceTypes::lower_variable(TypeId variable, Level level, Condition under) {
  if (!conditions_.both(under, is_local(variable, level + 1))) return;
  std::uint32_t same = slot(variable).levels;
  while (same != none && cells_[same].value != level) same = cells_[same].next;
  const std::uint32_t levels =
      with_cell(slot(variable).levels, same,
                {same == none ? under : conditions_.either(under, cells_[same].when), level});
  change(variable).levels = levels;
}

}  // namespace cairn
