// The declarations that start with `type`, and data families.
#include "frontend/parse/Parser.h"

namespace matcha::frontend {

using namespace ast;

namespace {

Equation parseEquation(Parser &parser) {
  Span start = parser.here();
  FamilyPattern pattern = parseFamilyBinders(parser);
  pattern.lhs = parseOperatorType(parser);
  parser.expect(Tok::Equals, "`=`");
  Type *rhs = parseKindedType(parser);
  return {parser.since(start), pattern, rhs};
}

Decl *parseTypeInstance(Parser &parser, Span start) {
  parser.need(Extension::TypeFamilies, parser.since(start), "an instance of a type family");
  return parser.finish<TypeInstanceDecl>(start, parseEquation(parser));
}

FamilyDecl *newFamily(Parser &parser, Span start, Type *head, FamilyFlavour flavour) {
  parser.need(Extension::TypeFamilies, start.to(head->span), "a family");
  auto *family = parser.finish<FamilyDecl>(start, flavour);
  family->head = toTypeHead(parser, head);
  if (parser.accept(Tok::DoubleColon)) family->head.resultKind = parseType(parser);
  family->span = parser.since(start);
  return family;
}

/// What follows `=` in a family's head: `result`, which has been read, and perhaps `| r -> a b`.
void parseInjectivity(Parser &parser, FamilyDecl &family, Type *result) {
  parser.need(Extension::TypeFamilyDependencies, result->span, "naming the result of a family");
  TypeBinder binder = toTypeBinder(parser, result);
  family.resultVariable = binder.variable;
  family.head.resultKind = binder.kind;
  if (parser.at(Tok::Bar)) {
    Span start = parser.take().span;
    if (!parser.at(Tok::VarId)) parser.unexpected("the family's result variable");
    auto *from = cast<VarType>(parseAtomicType(parser));
    parser.expect(Tok::RightArrow, "`->`");
    List<VarType *> determined = parseTypeVariables(parser);
    if (determined.empty()) parser.unexpected("a type variable");
    family.injectivity = parser.arena.make<Injectivity>(Injectivity{parser.since(start), determined, from});
  }
  family.span = parser.since(family.span);
}

void parseClosedEquations(Parser &parser, FamilyDecl &family) {
  SmallVector<Equation, 4> equations;
  parser.block([&] {
    if (parser.at(Tok::LayoutClose) || parser.at(Tok::CloseBrace)) return false;
    equations.push_back(parseEquation(parser));
    return true;
  });
  family.flavour = FamilyFlavour::Closed;
  family.equations = parser.arena.copy(equations);
  family.span = parser.since(family.span);
}

Decl *parseTypeFamily(Parser &parser, Span start, DeclPlace place) {
  FamilyDecl *family = newFamily(parser, start, parseOperatorType(parser), FamilyFlavour::Open);
  if (!family->head.resultKind && parser.accept(Tok::Equals))
    parseInjectivity(parser, *family, parseAtomicType(parser));
  if (place == DeclPlace::TopLevel && parser.accept(Tok::Where)) parseClosedEquations(parser, *family);
  return family;
}

/// In a class, `type F a = r` is a default equation, but with `| r -> a` after it, it declares a family.
Decl *parseAssociatedType(Parser &parser, Span start) {
  if (parser.atWord("forall")) return parseTypeInstance(parser, start);
  Type *left = parseOperatorType(parser);
  if (!parser.accept(Tok::Equals)) return newFamily(parser, start, left, FamilyFlavour::Open);
  Type *right = parseKindedType(parser);
  if (!parser.at(Tok::Bar))
    return parser.finish<TypeInstanceDecl>(start, Equation{parser.since(left->span), {.lhs = left}, right});
  FamilyDecl *family = newFamily(parser, start, left, FamilyFlavour::Open);
  parseInjectivity(parser, *family, right);
  return family;
}

RoleName parseRole(Parser &parser) {
  if (parser.accept(Tok::Underscore)) return RoleName::Inferred;
  if (parser.acceptWord("nominal")) return RoleName::Nominal;
  if (parser.acceptWord("representational")) return RoleName::Representational;
  if (parser.acceptWord("phantom")) return RoleName::Phantom;
  parser.unexpected("`nominal`, `representational`, `phantom` or `_`");
}

Decl *parseRoles(Parser &parser, Span start) {
  parser.need(Extension::RoleAnnotations, parser.since(start), "a role annotation");
  SourceName name = asBinder(parser, parseAnyName(parser));
  SmallVector<RoleName, 4> roles;
  while (parser.at(Tok::VarId) || parser.at(Tok::Underscore)) roles.push_back(parseRole(parser));
  return parser.finish<RolesDecl>(start, name, RoleAnnotation{parser.since(start), parser.arena.copy(roles)});
}

Decl *parseKindSignature(Parser &parser, Span start, Type *subject) {
  parser.need(Extension::StandaloneKindSignatures, parser.since(start), "a standalone kind signature");
  auto *constructor = dyn_cast<ConType>(subject);
  if (!constructor || constructor->promoted)
    parser.fail(subject->span, MalformedHead, "a standalone kind signature is for one name, without parameters");
  SourceName name = asBinder(parser, constructor->name.source);
  return parser.finish<KindSignatureDecl>(start, name, Scheme{{}, parseKindedType(parser)});
}

} // namespace

Decl *parseDataFamily(Parser &parser, Span start) {
  return newFamily(parser, start, parseOperatorType(parser), FamilyFlavour::Data);
}

Decl *parseTypeDecl(Parser &parser, DeclPlace place) {
  Span start = parser.take().span;
  if (parser.accept(Tok::Instance) || place == DeclPlace::Instance) return parseTypeInstance(parser, start);
  if (parser.acceptWord("family")) return parseTypeFamily(parser, start, place);
  if (place == DeclPlace::Class) return parseAssociatedType(parser, start);
  if (parser.atWord("role") && parser.peek(1).kind != Tok::VarSym && parser.acceptWord("role"))
    return parseRoles(parser, start);

  Type *left = parseOperatorType(parser);
  if (parser.accept(Tok::DoubleColon)) return parseKindSignature(parser, start, left);
  TypeHead head = toTypeHead(parser, left);
  parser.expect(Tok::Equals, "`=`");
  auto *synonym = parser.finish<SynonymDecl>(start, parseKindedType(parser));
  synonym->head = head;
  return synonym;
}

} // namespace matcha::frontend
