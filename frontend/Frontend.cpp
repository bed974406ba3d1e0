#include "frontend/Frontend.h"

#include "frontend/parse/Parser.h"
#include "frontend/resolve/Resolver.h"
#include "frontend/source/Header.h"
#include "frontend/source/Text.h"

namespace matcha::frontend {
namespace {

constexpr StringRef PromptLabel = "<prompt>";

/// A module's scope, which outlives its resolution.
class ModuleScope final : public ast::ScopeQueries {
public:
  ModuleScope(ast::Module &module, Catalog &catalog, Diagnostics &diagnostics)
      : resolver(module, catalog, diagnostics) {}

  bool seesValue(GlobalName name) override {
    const Entity *entity = resolver.catalog.entity(Space::Value, name);
    // What has no entity, or only punctuation for a name, is built-in syntax.
    if (!entity || name.name.text() == ":") return true;
    if (!resolver.globals.sees(entity)) return false;
    noteUse(resolver, entity, std::nullopt);
    return true;
  }
  ast::Fixity fixityOfValue(GlobalName name) override { return resolver.catalog.fixityOf(Space::Value, name); }
  ast::Fixity fixityOfType(GlobalName name) override { return resolver.catalog.fixityOf(Space::Type, name); }
  bool exportsValue(GlobalName name) override {
    const Entity *entity = resolver.exports->find(Space::Value, name.name);
    return entity && entity->name == name;
  }

  Resolver resolver;
};

Resolver &resolverOf(const ast::Module &module) { return static_cast<ModuleScope *>(module.scope)->resolver; }

/// The later passes then find what they would find after the cure.
void turnOnMissingExtensions(ast::Module &module) {
  for (Extension extension : module.missingExtensions) module.extensions.apply(nameOf(extension));
  module.hasGaps |= !module.missingExtensions.empty();
}

/// The flags for the preprocessor, from the command line and from OPTIONS_GHC. Null unless the file asks for CPP.
std::optional<std::vector<std::string>> preprocessorFlags(const SourceFile &file, const ParseOptions &options,
                                                          const SourceManager &sources) {
  // Errors are left to the second reading, since the preprocessor may remove the pragmas that have them.
  Diagnostics unheard(sources);
  FileHeader header = readHeader(file, options.extensions, unheard);
  if (!header.extensions.has(Extension::CPP)) return std::nullopt;
  std::vector<std::string> flags = options.preprocessorFlags;
  for (StringRef option : header.options)
    if (option.size() > 2 && (option.starts_with("-D") || option.starts_with("-U") || option.starts_with("-I")))
      flags.push_back(option.str());
  return flags;
}

} // namespace

struct Frontend::State {
  /// The text that the lexer reads, or null after an error.
  SourceFile *readSource(StringRef path, StringRef bytes, const ParseOptions &options, ast::Module &module) {
    SourceFile *file = decode(path, bytes, sources, diagnostics);
    if (file && path.ends_with(".lhs")) file = &sources.add(path.str(), unliterate(*file, diagnostics));
    if (auto flags = file ? preprocessorFlags(*file, options, sources) : std::nullopt) {
      std::optional<std::string> text = preprocess(*file, *flags, diagnostics);
      file = text ? &sources.add(path.str(), std::move(*text)) : nullptr;
      if (file) module.includes = includedFiles(*file);
    }
    if (file) applyLineMarkers(*file);
    return file;
  }

  const SourceFile &addInput(const PromptInput &input) {
    SourceFile &file = sources.add(PromptLabel.str(), input.text.str());
    file.renumber(0, PromptLabel.str(), input.line);
    return file;
  }

  /// Runs `parse` on an input, which becomes a new module.
  ast::Module &parseInput(const PromptInput &input, Diagnostics &listener, function_ref<void(Parser &)> parse) {
    const SourceFile &file = addInput(input);
    ast::Module &module = modules.emplace_back();
    module.name = module.writtenName = input.module;
    module.nameSpan = file.span(0, file.text().size());
    module.extensions = input.extensions;
    module.extensions.apply("NoImplicitPrelude");
    Parser parser(file, module, listener);
    std::vector<Name> qualifiers = parser.qualifiers();
    parse(parser);
    importQualifiers(module, qualifiers);
    return module;
  }

  /// As in GHCi, `Data.List.sort` needs no import.
  void importQualifiers(ast::Module &module, ArrayRef<Name> qualifiers) {
    SmallVector<ast::Import> imports(module.imports);
    for (Name name : qualifiers)
      if (name.text().contains('.') && catalog.library.find(name))
        imports.push_back({.module = name, .alias = name, .qualified = true, .implicit = true});
    module.imports = module.arena.copy(imports);
  }

  /// How far into an input its first error of syntax is. The greatest number if it has none.
  size_t progress(const PromptInput &input, function_ref<void(Parser &)> parse) {
    Diagnostics unheard(sources);
    unheard.policy.apply("-w");
    Span whole = parseInput(input, unheard, parse).nameSpan;
    for (const Diagnostic &error : unheard.take())
      if (error.code != MissingExtension.code) return error.span.begin - whole.begin;
    return SIZE_MAX;
  }

  SourceManager &sources;
  Diagnostics &diagnostics;
  Catalog catalog;
  std::deque<ast::Module> modules;
};

Frontend::Frontend(SourceManager &sources, Diagnostics &diagnostics, ModuleStore &library)
    : state(new State{sources, diagnostics, Catalog(library), {}}) {}

Frontend::~Frontend() = default;

ast::Module &Frontend::parse(StringRef path, StringRef bytes, const ParseOptions &options) {
  ast::Module &module = state->modules.emplace_back();
  module.name = module.writtenName = Name("Main");
  module.isBroken = true;
  Diagnostics &diagnostics = state->diagnostics;
  unsigned errors = diagnostics.errorCount();
  SourceFile *file = state->readSource(path, bytes, options, module);
  if (!file) return module;

  FileHeader header = readHeader(*file, options.extensions, diagnostics);
  module.nameSpan = file->span(0, 0);
  module.extensions = header.extensions;
  module.options = std::move(header.options);
  if (diagnostics.errorCount() != errors) return module;

  // The lexer's warnings obey the file's own flags.
  WarningPolicy outer = diagnostics.policy;
  for (StringRef option : module.options) diagnostics.policy.apply(option);
  Parser parser(*file, module, diagnostics);
  diagnostics.policy = std::move(outer);
  parser.isLibrary = options.isLibrary;
  parseModule(parser);
  module.isBroken = diagnostics.errorCount() != errors + module.missingExtensions.size() + module.unparsedErrors;
  module.hasGaps = module.unparsedErrors > 0;
  turnOnMissingExtensions(module);
  return module;
}

bool Frontend::resolve(ast::Module &module, const ast::Module *previous) {
  unsigned errors = state->diagnostics.errorCount();
  module.scope = module.arena.make<ModuleScope>(module, state->catalog, state->diagnostics);
  auto importsPrelude = [](const ast::Import &import) { return import.module.text() == "Prelude" && !import.implicit; };
  GlobalScope &globals = resolverOf(module).globals;
  if (previous)
    globals.continueFrom(resolverOf(*previous).globals, module.arena,
                         llvm::any_of(module.imports, importsPrelude) ? Name("Prelude") : Name());
  resolveModule(resolverOf(module));
  if (previous && !module.defaults) module.defaults = previous->defaults;
  turnOnMissingExtensions(module);
  return resolverOf(module).exports && state->diagnostics.errorCount() == errors + resolverOf(module).gapCount;
}

void Frontend::reportUnused(ast::Module &module) { frontend::reportUnused(resolverOf(module)); }

void Frontend::save(const ast::Module &module, ModuleWriter &file) {
  Resolver &resolver = resolverOf(module);
  saveModule(resolver.globals.own.all(), *resolver.exports, file);
}

ast::Scheme *Frontend::parseType(ast::Module &module, StringRef label, StringRef text) {
  unsigned errors = state->diagnostics.errorCount();
  Parser parser(state->sources.add(label.str(), text.str()), module, state->diagnostics);
  auto *scheme = module.arena.make<ast::Scheme>();
  try {
    scheme->body = parseKindedType(parser);
    parser.expect(Tok::End, "the end of the type");
  } catch (const SyntaxError &) {
    return nullptr;
  }
  resolveScheme(resolverOf(module), *scheme);
  return state->diagnostics.errorCount() == errors ? scheme : nullptr;
}

bool Frontend::declares(const PromptInput &input) {
  // `x :: Int` reads both ways, and is an expression.
  return state->progress(input, parsePromptDeclarations) > state->progress(input, startsPromptBinding);
}

bool Frontend::binds(const PromptInput &input) {
  bool found = false;
  state->progress(input, [&](Parser &parser) { found = startsPromptBinding(parser); });
  return found;
}

ast::Module &Frontend::parseDeclarations(const PromptInput &input) {
  return state->parseInput(input, state->diagnostics, parsePromptDeclarations);
}

ast::Module &Frontend::parseExpression(const PromptInput &input) {
  return state->parseInput(input, state->diagnostics, parsePromptExpression);
}

ast::Module &Frontend::parseStatement(const PromptInput &input, StringRef wrapper) {
  return state->parseInput(input, state->diagnostics, [&](Parser &parser) { parsePromptStatement(parser, wrapper); });
}

ast::Module &Frontend::parseRecall(const PromptInput &input, GlobalName action) {
  return state->parseInput(input, state->diagnostics, [&](Parser &parser) { parsePromptRecall(parser, action); });
}

std::vector<NameInScope> Frontend::namesInScope(const ast::Module &module) {
  std::vector<NameInScope> names;
  for (auto [qualifier, entity] : resolverOf(module).globals.everything())
    names.push_back(
        {ast::SourceName{qualifier, entity->name.name}.str(), entity->name, entity->space() == Space::Type});
  return names;
}

} // namespace matcha::frontend
