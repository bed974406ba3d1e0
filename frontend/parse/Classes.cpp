// Classes, instances and standalone deriving.
#include "frontend/parse/Parser.h"

namespace matcha::frontend {

using namespace ast;

namespace {

FunctionalDependency parseDependency(Parser &parser) {
  Span start = parser.here();
  List<VarType *> from = parseTypeVariables(parser);
  parser.expect(Tok::RightArrow, "`->`");
  List<VarType *> to = parseTypeVariables(parser);
  return {parser.since(start), from, to};
}

Decl *parseDefaultSignature(Parser &parser) {
  Span start = parser.take().span;
  parser.need(Extension::DefaultSignatures, start, "a default signature");
  List<SourceName> names = parser.separated(Tok::Comma, [&] { return asBinder(parser, parseVariableName(parser)); });
  parser.expect(Tok::DoubleColon, "`::`");
  return parser.finish<SignatureDecl>(start, names, Scheme{{}, parseType(parser)}, true);
}

/// The optional `where` of a class or an instance.
List<Decl *> parseMembers(Parser &parser, DeclPlace place) {
  if (!parser.accept(Tok::Where)) return {};
  DeclList decls(parser);
  parser.block([&] {
    if (parser.at(Tok::Type))
      decls.add(parseTypeDecl(parser, place));
    else if (parser.at(Tok::Data) || (parser.at(Tok::Newtype) && place == DeclPlace::Instance))
      decls.add(parseDataDecl(parser, place));
    else if (parser.at(Tok::Default) && place == DeclPlace::Class)
      decls.add(parseDefaultSignature(parser));
    else
      return parseValueDecl(parser, decls);
    return true;
  });
  return decls.finish();
}

Overlap parseOverlap(Parser &parser) {
  if (!parser.at(Tok::OverlapPragma)) return Overlap::Unmarked;
  const Token &pragma = parser.take();
  parser.expect(Tok::ClosePragma, "`#-}`");
  return pragma.is("OVERLAPPABLE")  ? Overlap::Overlappable
         : pragma.is("OVERLAPPING") ? Overlap::Overlapping
         : pragma.is("OVERLAPS")    ? Overlap::Overlaps
                                    : Overlap::Incoherent;
}

/// What follows `instance`.
InstanceHead parseInstanceHead(Parser &parser) {
  InstanceHead head{.overlap = parseOverlap(parser)};
  head.type = parseType(parser);
  if (auto *forall = dyn_cast<ForallType>(head.type); forall && !forall->visible) {
    refuseInferred(parser, forall->binders, "an instance");
    head.binders = forall->binders;
    head.hasForall = true;
    head.type = forall->body;
  }
  if (auto *qualified = dyn_cast<QualifiedType>(head.type)) {
    head.context = qualified->context;
    head.type = qualified->body;
  }
  if (isa<ForallType, QualifiedType>(withoutParentheses(head.type)))
    parser.fail(head.type->span, MalformedHead,
                "an instance's `forall` and context must come first, once, and without parentheses");
  return head;
}

} // namespace

Decl *parseClass(Parser &parser) {
  auto *decl = parser.make<ClassDecl>(parser.take().span);
  ContextAndType written = parseContextAndType(parser);
  decl->context = written.context;
  decl->head = toTypeHead(parser, written.type);
  if (parser.at(Tok::Bar)) {
    parser.need(Extension::FunctionalDependencies, parser.take().span, "a functional dependency");
    decl->dependencies = parser.separated(Tok::Comma, [&] { return parseDependency(parser); });
  }
  decl->written = parseMembers(parser, DeclPlace::Class);
  decl->span = parser.since(decl->span);
  return decl;
}

Decl *parseInstance(Parser &parser) {
  auto *decl = parser.make<InstanceDecl>(parser.take().span);
  decl->head = parseInstanceHead(parser);
  decl->written = parseMembers(parser, DeclPlace::Instance);
  decl->span = parser.since(decl->span);
  return decl;
}

Decl *parseStandaloneDeriving(Parser &parser) {
  Span start = parser.take().span;
  Strategy strategy = parseStrategy(parser);
  parser.expect(Tok::Instance, "`instance`");
  parser.need(Extension::StandaloneDeriving, parser.since(start), "a standalone `deriving`");
  return parser.finish<DerivingDecl>(start, strategy, parseInstanceHead(parser));
}

} // namespace matcha::frontend
