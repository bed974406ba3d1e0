// Declarations, modules and files. Each declaration is laid out on its own, with its own abbreviations.
#include "ir/text/Print.h"

#include "ir/Substitute.h"
#include "ir/text/PrintTerm.h"

namespace matcha::ir {
namespace {

using namespace text;

constexpr size_t LongestInMessage = 600;

class DeclarationPrinter {
public:
  DeclarationPrinter(Context &context, TopLevelNames &names)
      : context(context), names(names), types(context, doc, names) {}

  std::string finish(Doc declaration) { return "\n" + layOut(doc, declaration) + "\n"; }

  Doc constant(const TyCon &tycon) {
    using enum TyCon::Flavour;
    switch (tycon.flavour) {
    case Data: return data(tycon, "data");
    case Newtype: return data(tycon, "newtype");
    case DataFamily: return header("data family", tycon);
    case Promoted: return header("promoted", tycon);
    case OpenFamily: return header("open family", tycon);
    case ClosedFamily: return header("closed family", tycon);
    default: return header("primitive", tycon);
    }
  }

  Doc lambda(const TyCon &family) {
    const Axiom &equation = *context.equations(&family).front();
    Doc head = signature(doc("lambda ", types.constant(&family)), family.kind);
    Doc parameters = binders(equation.variables);
    return doc(head, below(defined(parameters, types.type(equation.rhs))));
  }

  Doc instance(const DataDecl &data) {
    Doc name = doc(data.isNewtype() ? "newtype" : "data", " instance ", nameOf(data.name));
    Doc head = nullptr;
    {
      TypePrinter::Region region(types);
      Doc prefix = quantifier("forall", data.variables);
      head = beside(doc(name, " ::"), doc(prefix, types.type(data.head)));
      if (data.isNewtype()) return defined(head, types.type(data.representation));
    }
    return doc(head, constructors(data));
  }

  Doc axiom(const Axiom &equation) {
    Doc prefix = quantifier("forall", equation.variables);
    Doc lhs = types.type(context.apps(equation.family, equation.patterns), Level::Applied);
    Doc sides = beside(doc(lhs, " ~"), types.type(equation.rhs));
    return beside(doc("axiom ", nameOf(equation.name), " ::"), doc(prefix, sides));
  }

  Doc global(const Global &value) {
    StringRef pragma = value.inlining == Inlining::Always  ? "inline "
                       : value.inlining == Inlining::Never ? "noinline "
                                                           : "";
    Doc head = signature(doc(pragma, value.foreign ? "foreign " : "value ", nameOf(value.name)), value.type);
    if (value.foreign) return defined(head, foreign(*value.foreign));
    return defined(head, value.body ? printTerm(context, doc, names, value.body) : doc.text("?"));
  }

  Doc import(Name module, ArrayRef<Name> shortNames) {
    SmallVector<Doc> parts{doc("import ", spellModule(module.text()))};
    for (size_t index = 0; index < shortNames.size(); ++index)
      parts.push_back(
          doc(index == 0 ? "{" : "", spellName(shortNames[index].text()), index + 1 == shortNames.size() ? "}" : ","));
    return doc.hang(parts);
  }

  Documents doc;

private:
  Doc nameOf(GlobalName name) { return doc.text(spellName(name.name.text())); }
  Doc beside(Doc head, Doc rest) { return doc.group(doc(head, doc.indent(doc(doc.line, doc.group(rest))))); }
  Doc below(Doc part) { return doc.indent(doc(doc.lineBreak, part)); }
  Doc defined(Doc head, Doc body) { return beside(doc(head, " ="), body); }

  Doc signature(Doc name, TypeRef type) {
    return doc.group(doc(name, " ::", doc.indent(doc.indent(doc(doc.line, type ? types.type(type) : doc.text("?"))))));
  }

  Doc quantifier(StringRef keyword, ArrayRef<const TyVar *> variables) {
    return variables.empty() ? doc.text("") : doc(types.quantifier(keyword, variables), doc.line);
  }

  Doc binders(ArrayRef<const TyVar *> variables) {
    SmallVector<Doc> parts{doc.text("of")};
    for (const TyVar *variable : variables) parts.push_back(types.bind(variable));
    return doc.hang(parts);
  }

  Doc header(StringRef keyword, const TyCon &tycon) {
    std::string arity = tycon.isFamily() ? fmt::format(" arity {}", tycon.arity) : "";
    Doc head = signature(doc(keyword, " ", nameOf(tycon.name), arity), tycon.kind);
    if (llvm::all_of(tycon.roles, [](Role role) { return role == Role::Nominal; })) return head;
    SmallVector<Doc> roles{doc.text("roles")};
    for (Role role : tycon.roles) roles.push_back(doc.text(ir::nameOf(role)));
    return doc(head, below(doc.hang(roles)));
  }

  Doc data(const TyCon &tycon, StringRef keyword) {
    Doc head = header(keyword, tycon);
    const DataDecl *declaration = context.dataDecl(&tycon);
    if (!declaration) return head;
    if (!declaration->variables.empty()) {
      TypePrinter::Region region(types);
      Doc parameters = binders(declaration->variables);
      if (declaration->isNewtype())
        return doc(head, below(defined(parameters, types.type(declaration->representation))));
      head = doc(head, below(parameters));
    }
    if (declaration->isNewtype()) return defined(head, types.type(declaration->representation));
    return doc(head, constructors(*declaration));
  }

  Doc constructors(const DataDecl &data) {
    SmallVector<Doc> all;
    for (const DataCon *each : data.constructors)
      all.push_back(below(doc.indent(beside(doc("| ", nameOf(each->name), " ::"), constructorType(*each)))));
    return doc.sequence(all);
  }

  Doc constructorType(const DataCon &constructor) {
    TypePrinter::Region region(types);
    SmallVector<const TyVar *> variables;
    TypeRef rest = instantiateWhile(context, constructor.type, [&](const ForAllType &binder, TypeRef kind) {
      return variables.emplace_back(context.tyVar(binder.name, kind));
    });
    size_t universals = std::min<size_t>(constructor.universalCount, variables.size());
    Doc prefix = doc.sequence({quantifier("forall", ArrayRef(variables).take_front(universals)),
                               quantifier("exists", ArrayRef(variables).drop_front(universals))});
    SmallVector<Doc> parts;
    for (size_t index = 0; index < constructor.proofCount + constructor.fieldCount(); ++index) {
      const Builtins &builtins = context.builtins;
      StringRef arrow = builtins.asFunction(rest) ? " ->" : builtins.asDictFunction(rest) ? " =>" : " =>#";
      if (arrow == " =>#" && !builtins.asProofFunction(rest)) break;
      const auto *whole = cast<AppType>(resolve(rest));
      TypeRef held = cast<AppType>(resolve(whole->function))->argument;
      bool isStrict = index >= constructor.proofCount && constructor.strict[index - constructor.proofCount];
      parts.push_back(
          doc(isStrict ? "!" : "", types.type(held, isStrict ? Level::Atom : Level::Applied), arrow, doc.line));
      rest = whole->argument;
    }
    parts.push_back(types.type(rest, Level::Infix));
    return doc(prefix, doc.group(doc.sequence(parts)));
  }

  Doc foreign(const Foreign &definition) {
    std::string symbol = quoted(definition.symbol.text(), '"');
    if (definition.convention == Foreign::Convention::Primitive) return doc("prim ", symbol);
    std::string text = "ccall " + symbol;
    for (Foreign::Scalar parameter : definition.parameters) text += " " + ScalarWords[size_t(parameter)].str();
    return doc(text, definition.inIO ? " -> io " : " -> ", ScalarWords[size_t(definition.result)]);
  }

  Context &context;
  TopLevelNames &names;
  TypePrinter types;
};

std::string printModule(Context &context, const Module &module) {
  TopLevelNames names(&module);
  std::string body;
  auto print = [&](auto method, const auto &declaration) {
    DeclarationPrinter printer(context, names);
    body += printer.finish((printer.*method)(declaration));
  };
  for (const TyCon *tycon : module.tycons) print(&DeclarationPrinter::constant, *tycon);
  for (const DataDecl *data : module.dataDecls)
    if (data->tycon->flavour == TyCon::Flavour::DataFamily) print(&DeclarationPrinter::instance, *data);
  for (const Axiom *axiom : module.axioms) print(&DeclarationPrinter::axiom, *axiom);
  for (const Global *global : module.globals) print(&DeclarationPrinter::global, *global);
  // One lambda's definition may mention more.
  for (size_t next = 0; next < names.lambdas.size(); ++next)
    print(&DeclarationPrinter::lambda, *(names.lambdas.begin() + next)->first);

  std::string header = fmt::format("\nmodule {}\n", spellModule(module.name.text()));
  DeclarationPrinter printer(context, names);
  for (const auto &[imported, shortNames] : names.imports)
    header += layOut(printer.doc, printer.import(imported, shortNames)) + "\n";
  return header + body;
}

template <class Print> std::string inMessage(Context &context, Print print) {
  Documents documents;
  TopLevelNames names(nullptr);
  TypePrinter printer(context, documents, names);
  return layOutLine(print(printer), LongestInMessage);
}

} // namespace

std::string printModules(Context &context, ArrayRef<const Module *> modules) {
  std::string text = fmt::format("matcha core {}\n", CoreTextVersion);
  for (const Module *module : modules) text += printModule(context, *module);
  return text;
}

StringRef nameOf(Role role) { return RoleWords[size_t(role)]; }

std::string show(Context &context, TypeRef type) {
  return inMessage(context, [&](TypePrinter &printer) {
    // Different free variables get different names.
    llvm::SetVector<const TyVar *> variables;
    collectVariables(type, variables);
    for (const TyVar *variable : variables) printer.bind(variable);
    return printer.type(type);
  });
}

std::string show(Context &context, CoercionRef coercion) {
  return inMessage(context, [&](TypePrinter &printer) { return printer.coercion(coercion); });
}

std::string show(Context &context, const Term *term) {
  Documents documents;
  TopLevelNames names(nullptr);
  return layOut(documents, printTerm(context, documents, names, term));
}

} // namespace matcha::ir
