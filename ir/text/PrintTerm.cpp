#include "ir/text/PrintTerm.h"

namespace matcha::ir::text {
namespace {

Level levelOf(const Term *term) {
  if (isa<App, TyApp, CoApp, Jump>(term)) return Level::Applied;
  if (isa<Cast>(term)) return Level::Infix;
  return isa<Lambda, TyLambda, CoLambda, Let, Case, Join>(term) ? Level::Open : Level::Atom;
}

class TermPrinter {
public:
  TermPrinter(Context &context, Documents &documents, TopLevelNames &names)
      : context(context), doc(documents), names(names), types(context, documents, names) {}

  Doc term(const Term *value, Level level = Level::Open) {
    Region region(*this);
    Doc bare = build(value);
    return levelOf(value) < level ? doc("(", doc.group(bare), ")") : doc.group(bare);
  }

private:
  struct Region {
    explicit Region(TermPrinter &printer) : locals(printer.locals), size(locals.size()), types(printer.types) {}
    ~Region() { locals.unbindTo(size); }

    LocalNames &locals;
    size_t size;
    TypePrinter::Region types;
  };

  Doc build(const Term *value) {
    switch (value->form) {
    case Term::Form::Var: return local(cast<VarTerm>(value)->variable);
    case Term::Form::Global: return global(cast<GlobalTerm>(value)->global->name);
    case Term::Form::Con: return topLevel(cast<ConTerm>(value)->constructor->name);
    case Term::Form::Literal: return doc.text(spellLiteral(cast<LiteralTerm>(value)->literal));
    case Term::Form::Lambda:
    case Term::Form::TyLambda:
    case Term::Form::CoLambda: return lambdas(value);
    case Term::Form::App:
    case Term::Form::TyApp:
    case Term::Form::CoApp: return applications(value);
    case Term::Form::Cast: return castOf(*cast<Cast>(value));
    case Term::Form::Let: return let(*cast<Let>(value));
    case Term::Form::Case: return caseOf(*cast<Case>(value));
    case Term::Form::Join: return join(*cast<Join>(value));
    case Term::Form::Jump: return doc("jump ", local(cast<Jump>(value)->label));
    case Term::Form::Hole: break;
    }
    return doc.text("?hole");
  }

  template <class Local> Doc local(const Local *variable) {
    StringRef name = locals.lookup(variable);
    return name.empty() ? doc("?", variable->name.text()) : doc.text(name);
  }

  Doc topLevel(GlobalName name) {
    StringRef text = name.name.text();
    if (locals.isTaken(text) || !names.claim(name)) return doc.text(names.qualified(name));
    return doc.text(isReserved(text, Sort::Term) ? quoted(text, '`') : spellName(text));
  }

  /// A name means a constructor, where there is one.
  Doc global(GlobalName name) { return context.findDataCon(name) ? doc("global ", topLevel(name)) : topLevel(name); }

  Doc typeOf(TypeRef type) { return type ? doc.indent(types.type(type)) : doc.text("?"); }

  template <class Local> Doc signature(const Local *variable) {
    return doc(local(variable), " :: ", typeOf(variable->type));
  }

  Doc bind(const Variable *variable) {
    locals.bind(variable, variable->name);
    return doc("(", signature(variable), ")");
  }

  /// `header` and then the term, beside it if that fits.
  Doc above(Doc header, Doc body) { return doc.group(doc(doc.group(header), doc.indent(doc(doc.line, body)))); }

  Doc lambdas(const Term *value) {
    SmallVector<Doc> binders;
    for (;;) {
      if (const auto *lambda = dyn_cast<Lambda>(value)) {
        binders.push_back(bind(lambda->parameter));
        value = lambda->body;
      } else if (const auto *lambda = dyn_cast<TyLambda>(value)) {
        binders.push_back(doc("@", types.bind(lambda->parameter)));
        value = lambda->body;
      } else if (const auto *lambda = dyn_cast<CoLambda>(value)) {
        binders.push_back(types.bind(lambda->parameter));
        value = lambda->body;
      } else {
        return above(doc("\\", doc.hang(binders), " ->"), term(value));
      }
    }
  }

  Doc applications(const Term *value) {
    SmallVector<const Term *> steps;
    while (isa<App, TyApp, CoApp>(value)) {
      steps.push_back(value);
      value = isa<App>(value)     ? cast<App>(value)->function
              : isa<TyApp>(value) ? cast<TyApp>(value)->function
                                  : cast<CoApp>(value)->function;
    }
    SmallVector<Doc> parts{term(value, Level::Atom)};
    for (const Term *step : llvm::reverse(steps)) {
      if (const auto *app = dyn_cast<App>(step))
        parts.push_back(term(app->argument, Level::Atom));
      else if (const auto *app = dyn_cast<TyApp>(step))
        parts.push_back(doc("@", types.type(app->argument, Level::Atom)));
      else
        parts.push_back(doc("{", doc.indent(types.coercion(cast<CoApp>(step)->argument)), "}"));
    }
    return doc.hang(parts);
  }

  Doc castOf(const Cast &value) {
    Doc operand = term(value.operand, Level::Infix);
    Doc proof = doc("|> ", doc.indent(types.coercion(value.coercion)));
    return isa<VarTerm>(value.operand) ? doc(operand, " ", proof) : doc.hang({operand, proof});
  }

  Doc let(const Let &value) {
    bool isRecursive = value.recursion == Recursion::Recursive;
    if (isRecursive)
      for (const Binding &binding : value.bindings) locals.bind(binding.variable, binding.variable->name);
    SmallVector<Doc> parts;
    for (const auto &[variable, definition] : value.bindings) {
      Doc rhs = term(definition);
      if (!isRecursive) locals.bind(variable, variable->name);
      if (!parts.empty()) parts.push_back(doc.text(";"));
      parts.push_back(value.bindings.size() == 1 ? doc.text(" ") : doc.lineBreak);
      parts.push_back(above(doc(signature(variable), " ="), rhs));
    }
    Doc bindings = value.bindings.size() == 1 ? doc.sequence(parts) : doc.indent(doc.sequence(parts));
    return doc(isRecursive ? "letrec" : "let", bindings, " in", doc.lineBreak, term(value.body));
  }

  Doc alternative(const Alternative &value) {
    Region region(*this);
    SmallVector<Doc> pattern{value.constructor ? topLevel(value.constructor->name)
                                               : doc.text(spellLiteral(value.literal))};
    for (const TyVar *existential : value.existentials) pattern.push_back(doc("@", types.bind(existential)));
    for (const CoVar *proof : value.proofs) pattern.push_back(types.bind(proof));
    for (const Variable *field : value.fields) pattern.push_back(bind(field));
    return above(doc(doc.indent(doc.hang(pattern)), " ->"), term(value.body));
  }

  Doc caseOf(const Case &value) {
    Doc scrutinee = doc.indent(term(value.scrutinee, Level::Infix));
    Doc header = doc.hang({doc("case ", scrutinee), doc("return ", typeOf(value.resultType), " of {")});
    SmallVector<Doc> branches;
    auto add = [&](Doc branch) { branches.append({doc.text(branches.empty() ? "" : ";"), doc.lineBreak, branch}); };
    for (const Alternative &each : value.alternatives) add(alternative(each));
    if (value.otherwise) add(above(doc.text("_ ->"), term(value.otherwise)));
    return doc(header, doc.indent(doc.sequence(branches)), " }");
  }

  Doc join(const Join &value) {
    Doc rhs = term(value.value);
    locals.bind(value.label, value.label->name);
    Doc binding = above(doc(signature(value.label), " ="), rhs);
    return doc("join ", binding, " in", doc.lineBreak, term(value.body));
  }

  Context &context;
  Documents &doc;
  TopLevelNames &names;
  TypePrinter types;
  /// Variables and labels.
  LocalNames locals{Sort::Term};
};

} // namespace

Doc printTerm(Context &context, Documents &documents, TopLevelNames &names, const Term *term) {
  return TermPrinter(context, documents, names).term(term);
}

} // namespace matcha::ir::text
