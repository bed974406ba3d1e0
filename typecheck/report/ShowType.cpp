#include "typecheck/report/ShowType.h"

#include "ir/Substitute.h"
#include "typecheck/report/Synonyms.h"

#include <llvm/ADT/StringExtras.h>

namespace matcha::tc {

using namespace ir;

namespace {

/// How tightly the place where a type stands binds.
enum class Place : uint8_t { Anywhere, LeftOfArrow, Operand, Argument };

bool isOperator(StringRef name) {
  name.consume_front("'");
  if (name.empty()) return false;
  if (llvm::isASCII(name.front())) return StringRef("!#$%&*+./<=>?@\\^|-~:").contains(name.front());
  // The blocks from punctuation to the supplemental mathematical operators, and those of Latin-1.
  auto lead = static_cast<unsigned char>(name.front());
  return lead == 0xE2 || lead == 0xC2 || name.starts_with("×") || name.starts_with("÷");
}

std::string quoted(StringRef text) {
  std::string result = "\"";
  for (char character : text) {
    if (character == '"' || character == '\\') result += '\\';
    if (character == '\n')
      result += "\\n";
    else if (static_cast<unsigned char>(character) < ' ')
      result += fmt::format("\\{}\\&", int(character));
    else
      result += character;
  }
  return result + '"';
}

} // namespace

class TypeShower::Printer {
public:
  explicit Printer(TypeShower &shower)
      : shower(shower), context(shower.context), builtins(context.builtins), budget(shower.options.budget) {}

  std::string run(TypeRef type, Place place) {
    type = resolve(type);
    if (!shower.options.outerForAll) type = dropImplicitBinders(type);
    print(type, place);
    return out;
  }

private:
  struct Argument {
    TypeRef type;
    bool visible;
  };

  /// Also those after a context, as in a method's type.
  TypeRef dropImplicitBinders(TypeRef type) {
    type = instantiateWhile(context, type, [&](const ForAllType &binder, TypeRef kind) -> TypeRef {
      return binder.visibility == Visibility::Required ? nullptr : context.tyVar(binder.name, kind);
    });
    auto qualified = context.builtins.asDictFunction(type);
    return qualified ? context.builtins.dictFunction(qualified->context, dropImplicitBinders(qualified->body)) : type;
  }

  void print(TypeRef type, Place place) {
    type = resolve(type);
    if (budget == 0) {
      out += "...";
      return;
    }
    --budget;
    if (isa<ForAllType>(type)) return parenthesised(place > Place::Anywhere, [&] { printForAll(type); });
    if (TypeRef folded = foldSynonym(context, shower.options.synonyms, type))
      return printApplication(spineOf(folded), place);
    if (printArrow(type, place)) return;
    Spine spine = spineOf(type);
    if (spine.con() && printSpecial(type, spine, place)) return;
    printApplication(spine, place);
  }

  void parenthesised(bool needed, function_ref<void()> inside) {
    if (needed) out += '(';
    inside();
    if (needed) out += ')';
  }

  /// Prints a body in the scope of binders, whose names are free for use again afterwards.
  void printScope(ArrayRef<const TyVar *> binders, TypeRef body) {
    print(body, Place::Anywhere);
    for (const TyVar *binder : binders) shower.taken.erase(shower.nameOf(binder));
  }

  void printForAll(TypeRef type) {
    bool required = cast<ForAllType>(type)->visibility == Visibility::Required;
    SmallVector<const TyVar *> binders;
    out += "forall";
    TypeRef body = instantiateWhile(context, type, [&](const ForAllType &binder, TypeRef kind) -> TypeRef {
      if ((binder.visibility == Visibility::Required) != required) return nullptr;
      binders.push_back(context.tyVar(binder.name, kind));
      out += ' ';
      printBinder(binders.back(), binder.visibility);
      return binders.back();
    });
    out += required ? " -> " : ". ";
    printScope(binders, body);
  }

  void printBinder(const TyVar *binder, Visibility visibility) {
    bool annotated = resolve(binder->kind) != builtins.type &&
                     (shower.options.explicitKinds || binder->kind->has(Type::HasVar | Type::HasMeta));
    bool braces = visibility == Visibility::Inferred;
    out += braces ? "{" : annotated ? "(" : "";
    out += shower.nameOf(binder);
    if (annotated) {
      out += " :: ";
      print(binder->kind, Place::Anywhere);
    }
    out += braces ? "}" : annotated ? ")" : "";
  }

  std::optional<QualifiedType> asQualified(TypeRef type) const {
    auto qualified = builtins.asDictFunction(type);
    return qualified ? qualified : builtins.asProofFunction(type);
  }

  bool printArrow(TypeRef type, Place place) {
    if (auto function = builtins.asFunction(type)) {
      parenthesised(place > Place::Anywhere, [&] {
        print(function->parameter, Place::LeftOfArrow);
        printArrowSymbol(resolve(function->matchability));
        print(function->result, Place::Anywhere);
      });
      return true;
    }
    SmallVector<TypeRef> constraints;
    for (; auto qualified = asQualified(type); type = qualified->body) constraints.push_back(qualified->context);
    if (constraints.empty()) return false;
    parenthesised(place > Place::Anywhere, [&] {
      parenthesised(constraints.size() > 1, [&] { printSequence(constraints); });
      out += " => ";
      print(type, Place::Anywhere);
    });
    return true;
  }

  void printArrowSymbol(TypeRef matchability) {
    out += matchability == builtins.unmatchable ? " ->> " : " -> ";
    if (matchability == builtins.matchable || matchability == builtins.unmatchable) return;
    if (isa<Meta>(matchability) && !shower.options.explicitKinds) return;
    out += '@';
    print(matchability, Place::Argument);
    out += ' ';
  }

  void printSequence(ArrayRef<TypeRef> types) {
    for (auto [index, type] : llvm::enumerate(types)) {
      if (index > 0) out += ", ";
      bool last = budget == 0;
      print(type, Place::Anywhere);
      if (last) break;
    }
  }

  void printBracketed(StringRef open, ArrayRef<TypeRef> types, StringRef close) {
    out += open;
    size_t start = out.size();
    printSequence(types);
    // Without the space, `'['A]` would start with a character literal.
    if (open.starts_with("'") && start < out.size() && out[start] == '\'') out.insert(start, " ");
    out += close;
  }

  /// Lists, tuples and lambdas.
  bool printSpecial(TypeRef type, const Spine &spine, Place place) {
    const TyCon *tycon = spine.con();
    ArrayRef<TypeRef> arguments = spine.arguments;
    StringRef name = tycon->name.name.text();
    size_t commas = name.count(',');
    if (tycon == builtins.list && arguments.size() == 1) {
      if (resolve(arguments[0]) == builtins.charType && shower.options.foldsString)
        out += "String";
      else
        printBracketed("[", arguments, "]");
    } else if ((Builtins::isTuple(tycon) || Builtins::isConstraintTuple(tycon)) &&
               arguments.size() == (commas ? commas + 1 : 0)) {
      printBracketed("(", arguments, ")");
    } else if (name.starts_with("'(,") && arguments.size() == 2 * (commas + 1)) {
      printBracketed("'(", arguments.drop_front(commas + 1), ")");
    } else if (name == "':" && arguments.size() == 3) {
      printPromotedList(type, place);
    } else if (Context::isLambda(tycon) && arguments.size() + 1 >= tycon->arity) {
      printAppliedLambda(spine, place);
    } else {
      return false;
    }
    return true;
  }

  void printPromotedList(TypeRef type, Place place) {
    SmallVector<TypeRef> elements;
    Spine spine = spineOf(type);
    for (; spine.con() && spine.con()->name.name.text() == "':" && spine.arguments.size() == 3; spine = spineOf(type)) {
      elements.push_back(spine.arguments[1]);
      type = spine.arguments[2];
    }
    if (spine.con() && spine.con()->name.name.text() == "'[]") return printBracketed("'[", elements, "]");
    parenthesised(place >= Place::Operand, [&] {
      for (TypeRef element : elements) {
        if (budget == 0) break;
        print(element, Place::Operand);
        out += " ': ";
      }
      print(type, Place::Operand);
    });
  }

  void printAppliedLambda(const Spine &spine, Place place) {
    size_t captured = spine.con()->arity - 1;
    bool applied = spine.arguments.size() > captured;
    parenthesised(applied && place == Place::Argument, [&] {
      parenthesised(applied || place > Place::Anywhere, [&] { printLambda(spine); });
      for (TypeRef argument : llvm::drop_begin(spine.arguments, captured)) {
        out += ' ';
        print(argument, Place::Argument);
      }
    });
  }

  /// A lifted lambda's arguments are what it captures, and then its own parameter.
  void printLambda(const Spine &spine) {
    const Axiom &equation = *context.equations(spine.con()).front();
    Substitution captured(context);
    for (auto [pattern, argument] : llvm::zip(equation.patterns.drop_back(), spine.arguments))
      if (const auto *variable = dyn_cast<TyVar>(pattern)) captured.bind(variable, argument);
    // What it captures keeps its name, and the binder makes way.
    llvm::SetVector<const TyVar *> free;
    for (TypeRef argument : spine.arguments) collectVariables(argument, free);
    for (const TyVar *variable : free) shower.nameOf(variable);
    const auto *parameter = cast<TyVar>(equation.patterns.back());
    const TyVar *binder = context.tyVar(parameter->name, captured.apply(parameter->kind));
    captured.bind(parameter, binder);
    out += "\\" + shower.nameOf(binder) + " -> ";
    printScope(binder, captured.apply(equation.rhs));
  }

  /// The arguments that are written, by the visibility of the binders in the head's kind.
  SmallVector<Argument> writtenArguments(const Spine &spine) const {
    TypeRef kind = nullptr;
    if (const TyCon *tycon = spine.con()) kind = tycon->kind;
    if (const auto *variable = dyn_cast<TyVar>(spine.head)) kind = variable->kind;
    SmallVector<Argument> written;
    for (TypeRef argument : spine.arguments) {
      const auto *binder = kind ? dyn_cast<ForAllType>(resolve(kind)) : nullptr;
      auto function = kind && !binder ? builtins.asFunction(kind) : std::nullopt;
      bool visible = !binder || binder->visibility == Visibility::Required;
      if (visible || shower.options.explicitKinds) written.push_back({argument, visible});
      kind = binder ? binder->body : function ? function->result : nullptr;
    }
    return written;
  }

  std::string headName(TypeRef head) {
    if (const auto *number = dyn_cast<NatType>(head)) return number->digits.str();
    if (const auto *symbol = dyn_cast<SymbolType>(head)) return quoted(symbol->text);
    const auto *tycon = dyn_cast<TyCon>(head);
    if (!tycon) return isa<BoundVar>(head) ? "_" : shower.nameOf(head);
    if (tycon == builtins.nominalEq) return "~";
    if (tycon == builtins.representationalEq) return "Coercible";
    // Constants of one name from different modules are told apart by qualifying the later ones.
    auto [entry, isNew] = shower.names.try_emplace(tycon, tycon->name.name.str());
    if (isNew && !shower.taken.insert(entry->second).second) entry->second = tycon->name.str();
    return entry->second;
  }

  void printApplication(const Spine &spine, Place place) {
    SmallVector<Argument> arguments = writtenArguments(spine);
    std::string name = headName(spine.head);
    if (spine.head == builtins.arrow && !arguments.empty()) {
      if (resolve(arguments.front().type) == builtins.unmatchable) name = "->>";
      arguments.erase(arguments.begin());
    }
    if (isOperator(name) && arguments.size() == 2 && arguments[0].visible && arguments[1].visible) {
      bool loose = name == "~";
      return parenthesised(place >= Place::Operand, [&] {
        print(arguments[0].type, loose ? Place::LeftOfArrow : Place::Operand);
        out += " " + name + " ";
        print(arguments[1].type, loose ? Place::LeftOfArrow : Place::Operand);
      });
    }
    parenthesised(place == Place::Argument && !arguments.empty(), [&] {
      out += !isOperator(name) ? name : name.front() == '\'' ? "'(" + name.substr(1) + ")" : "(" + name + ")";
      for (const Argument &argument : arguments) {
        bool last = budget == 0;
        out += argument.visible ? " " : " @";
        print(argument.type, Place::Argument);
        if (last) break;
      }
    });
  }

  TypeShower &shower;
  Context &context;
  Builtins &builtins;
  size_t budget;
  std::string out;
};

std::string TypeShower::operator()(TypeRef type) { return Printer(*this).run(type, Place::Anywhere); }

std::string TypeShower::argument(TypeRef type) { return Printer(*this).run(type, Place::Argument); }

std::string TypeShower::nameOf(TypeRef variable) {
  auto [entry, isNew] = names.try_emplace(variable);
  if (!isNew) return entry->second;
  const auto *meta = dyn_cast<Meta>(variable);
  Name given = meta ? meta->name : cast<TyVar>(variable)->name;
  std::string base = given ? given.str() : "t";
  if (base == "_") return entry->second = base;
  // As in GHC, an unknown type always has a number.
  bool numbered = meta && meta->flavour == Meta::Flavour::Mono;
  std::string name = numbered ? base + "0" : base;
  for (unsigned number = 1; !taken.insert(name).second; ++number) name = base + std::to_string(number);
  return entry->second = name;
}

std::string showType(Context &context, TypeRef type, ShowOptions options) {
  return TypeShower(context, std::move(options))(type);
}

} // namespace matcha::tc
