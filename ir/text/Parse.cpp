// Files and modules. Declarations may stand in any order, so a module is read in passes: its names, then its types, and
// then its values. A constant's kind is read when it is first needed.
#include "ir/text/Parse.h"

#include "ir/text/ParseDecl.h"
#include "ir/text/Print.h"

namespace matcha::ir {
namespace {

using namespace text;

Name moduleName(Cursor &cursor) {
  const Token &token = cursor.name();
  return Name(token.module ? GlobalName(token.module, Name(token.text)).str() : token.text.str());
}

void expectEnd(Cursor &cursor) { cursor.expect(Token::Form::End, "the end of the declaration"); }

std::optional<TyCon::Flavour> acceptFlavour(Cursor &cursor) {
  using enum TyCon::Flavour;
  auto acceptPair = [&](StringRef first, StringRef second) {
    // In `data family :: Type`, the second word is a name.
    return cursor.peek().is(first) && cursor.position[1].is(second) && !cursor.position[2].is("::") &&
           (cursor.position += 2, true);
  };
  if (acceptPair("data", "family")) return DataFamily;
  if (acceptPair("open", "family")) return OpenFamily;
  if (acceptPair("closed", "family")) return ClosedFamily;
  if (cursor.accept("data")) return Data;
  if (cursor.accept("newtype")) return Newtype;
  if (cursor.accept("promoted")) return Promoted;
  if (cursor.accept("primitive")) return Primitive;
  return std::nullopt;
}

class ModuleParser final : ModuleNames {
public:
  ModuleParser(Context &context, Diagnostics &diagnostics, const DenseSet<Name> &inFile)
      : context(context), diagnostics(diagnostics), inFile(inFile) {}

  /// The first declaration is the header.
  Module *parse(ArrayRef<const Token *> declarations) {
    header(declarations);
    for (const Token *start : declarations) note(start);
    for (Constant &each : constants) force(each);
    for (const Constant &each : constants)
      if (each.rest) read(each.rest, [&](TypeParser &types) { declare(parseData(types, *each.tycon), *each.name); });
    for (const Pending &each : equations) read(each.name + 1, [&](TypeParser &types) { equation(types, each); });
    for (auto [each, global] : values)
      read(each.name + 1,
           [&](TypeParser &types) { (each.keyword == "value" ? parseValue : parseForeign)(types, *global); });
    return module;
  }

private:
  /// A type constant or lambda.
  struct Constant {
    const Token *name;
    /// Null for a lambda, until it is read.
    const TyCon *tycon = nullptr;
    TyCon *unfinished = nullptr;
    enum : uint8_t { Unread, BeingRead, Read } state = Unread;
    /// For a data type or newtype, what follows its kind and roles.
    const Token *rest = nullptr;
  };

  struct Pending {
    StringRef keyword;
    const Token *name;
  };

  void header(ArrayRef<const Token *> &declarations) {
    Cursor cursor(declarations.front(), diagnostics);
    cursor.expect("module");
    Span span = cursor.peek().span;
    Name name = moduleName(cursor);
    expectEnd(cursor);
    if (!name || context.findModule(name) || name.text() == LambdaModule) cursor.fail(span, DeclaredTwice, name.text());
    std::vector<Name> imports;
    for (declarations = declarations.drop_front(); !declarations.empty() && declarations.front()->is("import");
         declarations = declarations.drop_front())
      imports.push_back(import(declarations.front() + 1));
    module = &context.newModule(name, std::move(imports));
    visible.insert(name);
    visible.insert(builtin);
  }

  Name import(const Token *start) {
    Cursor cursor(start, diagnostics);
    Name name = moduleName(cursor);
    if (!context.findModule(name)) {
      bool isPlain = spellModule(name.text()) == name.text();
      if (inFile.contains(name) || !isPlain || !context.library.find(name))
        cursor.fail(start->span, NoSuchModule, name);
      for (Name needed : context.importClosure(name))
        if (inFile.contains(needed)) cursor.fail(start->span, HidesLibrary, name, needed);
    }
    if (cursor.accept("{")) {
      do {
        const Token &listed = cursor.binder();
        if (!owners.try_emplace(Name(listed.text), name).second) cursor.fail(listed.span, DeclaredTwice, listed.text);
      } while (cursor.accept(","));
      cursor.expect("}");
    }
    expectEnd(cursor);
    visible.insert(name);
    return name;
  }

  GlobalName own(const Token &name) {
    Name text(name.text);
    owners[text] = module->name;
    return {module->name, text};
  }

  /// Makes a declaration's name known, and leaves the rest for later.
  void note(const Token *start) {
    Cursor cursor(start, diagnostics);
    if (start[1].is("instance") && !start[2].is("::") && (start->is("data") || start->is("newtype"))) {
      cursor.position += 2;
      noteEquation(start->text, cursor);
    } else if (cursor.accept("axiom")) {
      noteEquation(start->text, cursor);
    } else if (cursor.accept("lambda")) {
      noteConstant(cursor, nullptr);
    } else if (auto flavour = acceptFlavour(cursor)) {
      TyCon *tycon = context.tycon(own(cursor.peek()), *flavour, nullptr);
      tycon->span = cursor.peek().span;
      noteConstant(cursor, tycon);
      context.declare(*module, tycon);
    } else {
      return noteValue(cursor);
    }
    for (const Token *token = start; token->form != Token::Form::End; ++token)
      if (token->is("|")) own(token[1]);
  }

  void noteEquation(StringRef keyword, Cursor &cursor) {
    own(cursor.peek());
    equations.push_back({keyword, &cursor.binder()});
  }

  void noteConstant(Cursor &cursor, TyCon *tycon) {
    const Token &name = cursor.binder();
    Constant &entry = constants.emplace_back(Constant{&name, tycon, tycon});
    if (!constantsByName.try_emplace(Name(name.text), &entry).second) cursor.fail(name.span, DeclaredTwice, name.text);
  }

  void noteValue(Cursor &cursor) {
    auto *global = context.arena.make<Global>();
    global->inlining = cursor.accept("inline")     ? Inlining::Always
                       : cursor.accept("noinline") ? Inlining::Never
                                                   : Inlining::Default;
    const Token &keyword = cursor.next();
    if (!keyword.is("value") && !keyword.is("foreign")) cursor.fail(keyword.span, Expected, "a declaration");
    const Token &name = cursor.binder();
    global->name = own(name);
    global->span = name.span;
    if (context.findGlobal(global->name)) cursor.fail(name.span, DeclaredTwice, name.text);
    context.declare(*module, global);
    values.emplace_back(Pending{keyword.text, &name}, global);
  }

  void read(const Token *start, function_ref<void(TypeParser &)> parse) {
    Cursor cursor(start, diagnostics);
    TypeParser types(context, cursor, *this);
    parse(types);
    types.finish();
  }

  const TyCon *force(Constant &entry) {
    if (entry.state == Constant::Read) return entry.tycon;
    Cursor cursor(entry.name + 1, diagnostics);
    if (entry.state == Constant::BeingRead) cursor.fail(entry.name->span, Circular, entry.name->text);
    entry.state = Constant::BeingRead;
    TypeParser types(context, cursor, *this);
    if (entry.unfinished)
      parseConstant(types, *entry.unfinished);
    else
      entry.tycon = parseLambda(types);
    if (entry.tycon->flavour == TyCon::Flavour::Data || entry.tycon->flavour == TyCon::Flavour::Newtype)
      entry.rest = cursor.position;
    else
      types.finish();
    entry.state = Constant::Read;
    return entry.tycon;
  }

  void declare(DataDecl *data, const Token &name) {
    Cursor cursor(&name, diagnostics);
    if (context.findData(data->name)) cursor.fail(name.span, DeclaredTwice, name.text);
    for (const DataCon *each : data->constructors)
      if (!constructors.insert(each->name.name).second) cursor.fail(each->span, DeclaredTwice, each->name.name.text());
    data->span = name.span;
    context.declare(*module, data);
  }

  void equation(TypeParser &types, const Pending &each) {
    GlobalName name = own(*each.name);
    if (each.keyword == "data") return declare(parseDataInstance(types, name), *each.name);
    if (each.keyword == "newtype") return declare(parseNewtypeInstance(types, name), *each.name);
    if (context.findAxiom(name)) types.cursor.fail(each.name->span, DeclaredTwice, each.name->text);
    Axiom *axiom = parseAxiom(types, name);
    axiom->span = each.name->span;
    context.declare(*module, axiom);
  }

  GlobalName resolve(const Token &token, const Cursor &cursor) override {
    Name name(token.text);
    if (token.module && !visible.contains(token.module)) cursor.fail(token.span, NotImported, token.module);
    Name owner = token.module ? token.module : owners.lookup(name);
    return {owner ? owner : builtin, name};
  }

  const TyCon *constant(const Token &token, const Cursor &cursor) override {
    GlobalName name = resolve(token, cursor);
    Constant *local = !token.module || token.module == module->name ? constantsByName.lookup(name.name) : nullptr;
    return local ? force(*local) : context.findTyCon(name);
  }

  Context &context;
  Diagnostics &diagnostics;
  const DenseSet<Name> &inFile;
  const Name builtin{BuiltinModule};
  Module *module = nullptr;
  DenseSet<Name> visible;
  /// The module that each short name stands for, if not the built-in one.
  DenseMap<Name, Name> owners;
  DenseSet<Name> constructors;

  std::deque<Constant> constants;
  DenseMap<Name, Constant *> constantsByName;
  /// Axioms and data instances.
  std::vector<Pending> equations;
  std::vector<std::pair<Pending, Global *>> values;
};

/// The version is checked before the rest is split into tokens, since a later format may have others.
void checkVersion(const SourceFile &file, Diagnostics &diagnostics) {
  StringRef rest = file.text();
  rest.consume_front("\xEF\xBB\xBF");
  while ((rest = rest.ltrim()).starts_with("--")) rest = rest.substr(rest.find('\n'));
  StringRef line = rest.take_until([](char next) { return next == '\n'; }).rtrim();
  size_t start = file.text().size() - rest.size();
  Span span = file.span(start, start + line.size());
  Cursor cursor(nullptr, diagnostics);
  if (!line.consume_front("matcha core ")) cursor.fail(span, NotCoreText);
  StringRef digits = line.split(' ').first;
  if (unsigned version = 0; digits.getAsInteger(10, version) || version < 1 || version > CoreTextVersion)
    cursor.fail(span, UnknownVersion, digits, CoreTextVersion);
}

std::vector<Module *> parseFile(Context &context, const SourceFile &file, Diagnostics &diagnostics) {
  checkVersion(file, diagnostics);
  Arena texts;
  std::vector<Token> tokens = tokenise(file, texts, diagnostics);
  Cursor afterVersion(&tokens[3], diagnostics);
  expectEnd(afterVersion);

  std::vector<std::vector<const Token *>> groups;
  DenseSet<Name> inFile;
  for (size_t index = 1; index < tokens.size(); ++index) {
    if (tokens[index - 1].form != Token::Form::End) continue;
    Cursor cursor(&tokens[index], diagnostics);
    if (groups.empty() || cursor.peek().is("module")) {
      cursor.expect("module");
      inFile.insert(moduleName(cursor));
      groups.emplace_back();
    }
    groups.back().push_back(&tokens[index]);
  }
  if (groups.empty()) afterVersion.fail(tokens.back().span, ExpectedToken, "module");

  std::vector<Module *> modules;
  modules.reserve(groups.size());
  for (const auto &group : groups) modules.push_back(ModuleParser(context, diagnostics, inFile).parse(group));
  return modules;
}

} // namespace

std::optional<std::vector<Module *>> parseModules(Context &context, const SourceFile &file, Diagnostics &diagnostics) {
  try {
    return parseFile(context, file, diagnostics);
  } catch (const ParseFailure &) {
    return std::nullopt;
  }
}

} // namespace matcha::ir
