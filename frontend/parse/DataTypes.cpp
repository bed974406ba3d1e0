// Data types, newtypes and their instances, with constructors in either syntax.
#include "frontend/Lexical.h"
#include "frontend/parse/Parser.h"

namespace matcha::frontend {

using namespace ast;

namespace {

Field toField(Parser &parser, Type *type) {
  Field field{.type = type};
  if (auto *marked = dyn_cast<StrictType>(type)) {
    field = {.type = marked->inner, .strictness = marked->strictness, .unpacking = marked->unpacking};
    if (field.strictness == Strictness::Lazy) parser.need(Extension::StrictData, type->span, "a lazy mark on a field");
  }
  return field;
}

void parseRecordFields(Parser &parser, Constructor &constructor) {
  parser.need(Extension::TraditionalRecordSyntax, parser.here(), "record syntax");
  SmallVector<Field, 4> fields;
  parser.braced([&] {
    List<SourceName> labels = parser.separated(Tok::Comma, [&] { return asBinder(parser, parseVariableName(parser)); });
    parser.expect(Tok::DoubleColon, "`::`");
    Field field = toField(parser, parseType(parser));
    for (const SourceName &label : labels) {
      field.label = {{}, label.name};
      field.labelSpan = label.span;
      fields.push_back(field);
    }
  });
  constructor.fields = parser.arena.copy(fields);
  constructor.isRecord = true;
}

void setName(Parser &parser, Constructor &constructor, const SourceName &name) {
  constructor.name = {{}, asBinder(parser, name).name};
  constructor.nameSpan = name.span;
}

/// Takes the name and fields from `C a b` or `a :+ b`, which was read as a type.
void splitConstructor(Parser &parser, Type *type, Constructor &constructor) {
  TypeSpine spine = spineOf(type);
  if (auto *infix = dyn_cast<InfixType>(type); infix && infix->items.size() == 2) {
    spine = {infix->items[1].op, {{infix->items[0].operand}, {infix->items[1].operand}}};
    constructor.isInfix = true;
  }
  auto *head = dyn_cast<ConType>(spine.head);
  if (!head || head->promoted || !isConstructorName(head->name.source.name.text()))
    parser.fail(type->span, MalformedConstructor,
                "expected a data constructor, which starts with a capital, and the types of its fields");
  setName(parser, constructor, head->name.source);
  SmallVector<Field, 4> fields;
  for (TypeArgument argument : spine.arguments) {
    if (argument.invisible)
      parser.fail(argument.type->span, MalformedConstructor, "a field cannot be written with `@`");
    fields.push_back(toField(parser, argument.type));
  }
  constructor.fields = parser.arena.copy(fields);
}

void parseQuantifier(Parser &parser, Constructor &constructor) {
  if (std::optional<List<TypeBinder>> binders = parseOptionalForall(parser)) {
    constructor.binders = *binders;
    constructor.hasForall = true;
  }
}

Constructor parseOrdinaryConstructor(Parser &parser) {
  Span start = parser.here();
  Constructor constructor;
  parseQuantifier(parser, constructor);
  ContextAndType written = parseContextAndType(parser);
  constructor.context = written.context;
  splitConstructor(parser, written.type, constructor);
  if (parser.at(Tok::OpenBrace) && constructor.fields.empty()) parseRecordFields(parser, constructor);
  constructor.span = parser.since(start);
  return constructor;
}

/// What follows `::` in GADT syntax.
Constructor parseConstructorSignature(Parser &parser) {
  Constructor constructor;
  if (parser.atWord("forall")) parser.need(Extension::ExplicitForAll, parser.here(), "`forall`");
  parseQuantifier(parser, constructor);
  Type *rest = nullptr;
  if (!parser.at(Tok::OpenBrace)) rest = parseOperatorType(parser);
  if (rest && parser.accept(Tok::DoubleArrow)) {
    constructor.context = toContext(parser, rest);
    rest = parser.at(Tok::OpenBrace) ? nullptr : parseOperatorType(parser);
  }
  if (rest) {
    if (parser.accept(Tok::RightArrow)) rest = parseFunctionType(parser, rest);
    SmallVector<Field, 4> fields;
    for (FunctionType *function; (function = dyn_cast<FunctionType>(withoutParentheses(rest)));
         rest = function->result) {
      if (function->matchability)
        parser.fail(function->matchability->span, MalformedConstructor, "the arrows of a constructor are matchable");
      fields.push_back(toField(parser, function->parameter));
    }
    constructor.fields = parser.arena.copy(fields);
  } else {
    parseRecordFields(parser, constructor);
    parser.expect(Tok::RightArrow, "`->`");
    rest = parseType(parser);
  }
  if (isa<ForallType, QualifiedType>(withoutParentheses(rest)))
    parser.fail(rest->span, MalformedConstructor,
                "a constructor's `forall` and context must come first, once, and without parentheses");
  constructor.result = rest;
  return constructor;
}

List<Constructor> parseGadtConstructors(Parser &parser) {
  SmallVector<Constructor, 4> constructors;
  parser.block([&] {
    if (!parser.at(Tok::ConId) && !parser.at(Tok::OpenParen)) return false;
    List<SourceName> names = parser.separated(Tok::Comma, [&] { return parseConstructorName(parser); });
    parser.expect(Tok::DoubleColon, "`::`");
    Constructor constructor = parseConstructorSignature(parser);
    constructor.span = parser.since(names[0].span);
    for (const SourceName &name : names) {
      setName(parser, constructor, name);
      constructors.push_back(constructor);
    }
    return true;
  });
  return parser.arena.copy(constructors);
}

List<DerivedClass> parseDerivingClauses(Parser &parser) {
  SmallVector<DerivedClass, 4> classes;
  for (size_t count = 0; parser.at(Tok::Deriving); ++count) {
    Span keyword = parser.take().span;
    if (count == 1) parser.need(Extension::DerivingStrategies, keyword, "a second `deriving` clause");
    Strategy strategy = parseStrategy(parser);
    if (!parser.at(Tok::ConId) && !parser.at(Tok::OpenParen)) parser.unexpected("a class");
    Type *written = parseAtomicType(parser);
    if (auto *paren = dyn_cast<ParenType>(written)) written = paren->inner;
    for (Type *type : toContext(parser, written)) {
      if (auto *forall = dyn_cast<ForallType>(type)) refuseInferred(parser, forall->binders, "a derived class");
      classes.push_back({strategy, {{}, type}});
    }
    if (parser.atWord("via")) parser.fail(parser.here(), Unsupported, "the extension DerivingVia");
  }
  return parser.arena.copy(classes);
}

/// All that follows the head. Returns the result kind, if there is one.
Type *parseDataBody(Parser &parser, DataBody &body, Span start) {
  Type *kind = nullptr;
  if (parser.at(Tok::DoubleColon)) {
    parser.need(Extension::KindSignatures, parser.take().span, "a kind annotation");
    kind = parseType(parser);
  }
  if (!kind && parser.accept(Tok::Equals)) {
    body.constructors = parser.separated(Tok::Bar, [&] { return parseOrdinaryConstructor(parser); });
  } else if (parser.at(Tok::Where)) {
    Span keyword = parser.take().span;
    // GADTSyntax would do for some, but GADTs does for all.
    if (!parser.has(Extension::GADTSyntax)) parser.need(Extension::GADTs, keyword, "a data type with `where`");
    body.gadtSyntax = true;
    body.constructors = parseGadtConstructors(parser);
  }
  if (body.isNewtype && body.constructors.size() != 1)
    parser.fail(parser.since(start), MalformedConstructor, "a newtype must have exactly one constructor");
  if (body.gadtSyntax && !body.context.empty() && !body.constructors.empty())
    parser.fail(body.context[0]->span, MalformedHead, "a data type in GADT syntax cannot have a context");
  if (parser.has(Extension::StrictData) && !body.isNewtype)
    for (Constructor &constructor : body.constructors)
      for (Field &field : constructor.fields)
        if (field.strictness == Strictness::Unmarked) field.strictness = Strictness::Strict;
  body.deriving = parseDerivingClauses(parser);
  return kind;
}

Type *parseDataHead(Parser &parser, DataBody &body) {
  Span start = parser.here();
  ContextAndType written = parseContextAndType(parser);
  if (written.hasContext) parser.need(Extension::DatatypeContexts, start, "a context on a data type");
  body.context = written.context;
  return written.type;
}

} // namespace

Strategy parseStrategy(Parser &parser) {
  if (parser.atWord("via")) parser.fail(parser.here(), Unsupported, "the extension DerivingVia");
  Strategy strategy = parser.at(Tok::Newtype)     ? Strategy::Newtype
                      : parser.atWord("stock")    ? Strategy::Stock
                      : parser.atWord("anyclass") ? Strategy::Anyclass
                                                  : Strategy::Unspecified;
  if (strategy != Strategy::Unspecified)
    parser.need(Extension::DerivingStrategies, parser.take().span, "a deriving strategy");
  return strategy;
}

Decl *parseDataDecl(Parser &parser, DeclPlace place) {
  const Token &keyword = parser.take();
  DataBody body{.isNewtype = keyword.kind == Tok::Newtype};
  if (!body.isNewtype && place != DeclPlace::Instance && (parser.acceptWord("family") || place == DeclPlace::Class))
    return parseDataFamily(parser, keyword.span);

  if (parser.accept(Tok::Instance) || place == DeclPlace::Instance) {
    parser.need(Extension::TypeFamilies, parser.since(keyword.span), "an instance of a data family");
    FamilyPattern pattern = parseFamilyBinders(parser);
    pattern.lhs = parseDataHead(parser, body);
    Type *kind = parseDataBody(parser, body, keyword.span);
    return parser.finish<DataInstanceDecl>(keyword.span, pattern, kind, body);
  }
  TypeHead head = toTypeHead(parser, parseDataHead(parser, body));
  head.resultKind = parseDataBody(parser, body, keyword.span);
  auto *data = parser.finish<DataDecl>(keyword.span, body);
  data->head = head;
  return data;
}

} // namespace matcha::frontend
