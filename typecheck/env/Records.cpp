#include "typecheck/env/Records.h"

#include "ir/serial/TypeCodec.h"

namespace matcha::tc {

using namespace ir;

namespace {

enum class Sort : char {
  Constructor = 'C',
  Synonym = 'S',
  Family = 'F',
  Class = 'K',
  ConstructorsOf = 'D',
  ConstructorsWith = 'L',
  InstancesOf = 'I',
  Instance = 'N',
};

std::string keyOf(Sort sort, StringRef name) { return char(sort) + name.str(); }

// ---- Writing

template <class Range, class Write> void writeEach(RecordWriter &record, const Range &items, Write write) {
  record.number(std::size(items));
  for (const auto &item : items) write(item);
}

void writeNumbers(RecordWriter &record, const auto &numbers) {
  writeEach(record, numbers, [&](unsigned number) { record.number(number); });
}

void write(TypeWriter &out, const ConstructorInfo &constructor) {
  out.type(constructor.signature);
  out.dataDecl(constructor.data);
  out.dataCon(constructor.worker);
  out.global(constructor.wrapper);
  out.record.number(constructor.arity);
  writeEach(out.record, constructor.labels, [&](GlobalName label) { out.record.globalName(label); });
  out.record.number(constructor.declaredInfix);
  out.record.number(constructor.precedence);
  out.record.number(constructor.datatypeContextSize);
}

void write(TypeWriter &out, const SynonymInfo &synonym) {
  out.variables(synonym.parameters);
  out.type(synonym.rhs);
}

void write(TypeWriter &out, const FamilyInfo &family) {
  writeNumbers(out.record, family.injective);
  out.tycon(family.owner);
  writeEach(out.record, family.classPositions,
            [&](std::optional<unsigned> position) { out.record.number(position ? *position + 1 : 0); });
  out.variables(family.defaultParameters);
  out.optionalType(family.defaultRhs);
}

void write(RecordWriter &record, const Requirement &requirement) {
  record.number(uint64_t(requirement.form));
  if (requirement.form == Requirement::Form::Method) return record.globalName(requirement.method);
  writeEach(record, requirement.parts, [&](const Requirement &part) { write(record, part); });
}

void write(TypeWriter &out, const ClassInfo &cls) {
  out.dataCon(cls.dictionary);
  out.variables(cls.variables);
  out.types(cls.superclasses);
  for (const Global *selector : cls.superclassSelectors) out.global(selector);
  writeEach(out.record, cls.methods, [&](const MethodInfo &method) {
    out.global(method.selector);
    out.type(method.type);
    out.global(method.defaultMethod);
  });
  writeEach(out.record, cls.dependencies, [&](const FunctionalDependency &dependency) {
    writeNumbers(out.record, dependency.from);
    writeNumbers(out.record, dependency.to);
  });
  writeEach(out.record, cls.families, [&](const TyCon *family) { out.tycon(family); });
  write(out.record, cls.minimal);
}

void write(TypeWriter &out, const InstanceInfo &instance) {
  out.tycon(instance.cls);
  out.variables(instance.variables);
  out.types(instance.context);
  out.types(instance.arguments);
  out.global(instance.dictionary);
  for (bool flag : {instance.overlap.overlappable, instance.overlap.overlapping, instance.overlap.incoherent})
    out.record.number(flag);
}

class Saver {
public:
  Saver(Environment &environment, ModuleWriter &file) : environment(environment), file(file) {}

  void saveType(const TyCon *tycon) {
    StringRef name = tycon->name.name.text();
    save(Sort::Synonym, name, environment.findSynonym(tycon->name));
    save(Sort::Family, name, environment.findFamily(tycon));
    save(Sort::Class, name, environment.findClass(tycon));
  }

  void saveConstructors(const DataDecl *data) {
    for (const ConstructorInfo *constructor : environment.constructorsOf(data)) {
      save(Sort::Constructor, constructor->name.name.text(), constructor);
      record(Sort::ConstructorsOf, data->name.name.text()).globalName(constructor->name);
      for (GlobalName label : constructor->labels)
        record(Sort::ConstructorsWith, label.name.text()).globalName(constructor->name);
    }
  }

  void saveInstance(const InstanceInfo *instance, uint64_t number) {
    save(Sort::Instance, std::to_string(number), instance);
    RecordWriter &stubs = record(Sort::InstancesOf, instance->cls->name.str());
    const auto *head = instance->arguments.empty() ? nullptr : dyn_cast<TyCon>(headOf(instance->arguments.back()));
    stubs.number(number);
    stubs.number(head != nullptr);
    if (head) stubs.globalName(head->name);
  }

private:
  RecordWriter &record(Sort sort, StringRef name) { return file.record(Section::Typecheck, keyOf(sort, name)); }

  template <class Info> void save(Sort sort, StringRef name, const Info *info) {
    if (!info) return;
    TypeWriter out(environment.context, record(sort, name));
    write(out, *info);
  }

  Environment &environment;
  ModuleWriter &file;
};

// ---- Reading

template <class Read> auto readEach(RecordReader &record, Read read) {
  std::vector<decltype(read())> items;
  for (uint64_t count = record.number(); count > 0; --count) items.push_back(read());
  return items;
}

Requirement readRequirement(RecordReader &record) {
  Requirement requirement{Requirement::Form(record.numberBelow(3))};
  if (requirement.form == Requirement::Form::Method)
    requirement.method = record.globalName();
  else
    requirement.parts = readEach(record, [&] { return readRequirement(record); });
  return requirement;
}

std::optional<RecordReader> find(Context &context, Sort sort, Name module, StringRef name) {
  if (context.findModule(module) || module.text() == LambdaModule) return std::nullopt;
  return context.library.record(module, Section::Typecheck, keyOf(sort, name));
}

template <class Info>
std::optional<Info> load(Context &context, Sort sort, GlobalName name, function_ref<void(TypeReader &, Info &)> read) {
  std::optional<RecordReader> record = find(context, sort, name.module, name.name.text());
  if (!record) return std::nullopt;
  TypeReader in(context, *record);
  Info info;
  read(in, info);
  return info;
}

std::vector<GlobalName> loadNames(Context &context, Sort sort, GlobalName name) {
  std::vector<GlobalName> names;
  if (std::optional<RecordReader> record = find(context, sort, name.module, name.name.text()))
    while (!record->atEnd()) names.push_back(record->globalName());
  return names;
}

} // namespace

void saveEnvironment(Environment &environment, const Module &module, ModuleWriter &file) {
  Saver saver(environment, file);
  for (const TyCon *tycon : module.tycons) saver.saveType(tycon);
  for (const DataDecl *data : module.dataDecls) saver.saveConstructors(data);
  for (auto [number, instance] : llvm::enumerate(environment.declaredInstances(module.name)))
    saver.saveInstance(instance, number);
}

std::optional<ConstructorInfo> loadConstructor(Context &context, GlobalName name) {
  return load<ConstructorInfo>(context, Sort::Constructor, name, [&](TypeReader &in, ConstructorInfo &constructor) {
    constructor.name = name;
    constructor.signature = in.type();
    constructor.data = in.required(in.dataDecl());
    constructor.worker = in.dataCon();
    constructor.wrapper = in.global();
    if (!constructor.worker && !constructor.wrapper) in.record.damaged();
    constructor.arity = in.record.numberBelow(constructor.worker ? constructor.worker->fieldCount() + 1 : 2);
    constructor.labels = readEach(in.record, [&] { return in.record.globalName(); });
    constructor.declaredInfix = in.record.numberBelow(2);
    constructor.precedence = in.record.numberBelow(10);
    constructor.datatypeContextSize = in.record.number();
  });
}

std::optional<SynonymInfo> loadSynonym(Context &context, GlobalName name) {
  return load<SynonymInfo>(context, Sort::Synonym, name, [&](TypeReader &in, SynonymInfo &synonym) {
    synonym = {in.required(context.findTyCon(name)), in.variables(), in.type()};
    if (synonym.parameters.size() != synonym.tycon->arity) in.record.damaged();
  });
}

std::optional<FamilyInfo> loadFamily(Context &context, GlobalName name) {
  return load<FamilyInfo>(context, Sort::Family, name, [&](TypeReader &in, FamilyInfo &family) {
    family.tycon = in.required(context.findTyCon(name));
    family.injective = readEach(in.record, [&] { return in.record.numberBelow(2) == 1; });
    family.owner = in.tycon();
    const DataDecl *owner = family.owner ? in.required(context.dataDecl(family.owner)) : nullptr;
    family.classPositions = readEach(in.record, [&] {
      unsigned position = in.record.numberBelow(owner ? owner->variables.size() + 1 : 1);
      return position > 0 ? std::optional(position - 1) : std::nullopt;
    });
    family.defaultParameters = in.variables();
    family.defaultRhs = in.optionalType();
  });
}

std::optional<ClassInfo> loadClass(Context &context, GlobalName name) {
  return load<ClassInfo>(context, Sort::Class, name, [&](TypeReader &in, ClassInfo &cls) {
    cls.tycon = in.required(context.findTyCon(name));
    cls.dictionary = in.required(in.dataCon());
    cls.variables = in.variables();
    cls.superclasses = in.types();
    while (cls.superclassSelectors.size() < cls.superclasses.size())
      cls.superclassSelectors.push_back(in.required(in.global()));
    cls.methods = readEach(in.record, [&] { return MethodInfo{in.required(in.global()), in.type(), in.global()}; });
    auto positions = [&] {
      return readEach(in.record, [&] { return unsigned(in.record.numberBelow(cls.variables.size())); });
    };
    cls.dependencies = readEach(in.record, [&] { return FunctionalDependency{positions(), positions()}; });
    cls.families = readEach(in.record, [&] { return in.required(in.tycon()); });
    cls.minimal = readRequirement(in.record);
  });
}

std::vector<GlobalName> loadConstructorsOf(Context &context, GlobalName data) {
  return loadNames(context, Sort::ConstructorsOf, data);
}

std::vector<GlobalName> loadConstructorsWith(Context &context, GlobalName label) {
  return loadNames(context, Sort::ConstructorsWith, label);
}

std::vector<InstanceStub> loadInstanceStubs(Context &context, GlobalName cls, Name module) {
  std::vector<InstanceStub> stubs;
  std::optional<RecordReader> record = find(context, Sort::InstancesOf, module, cls.str());
  while (record && !record->atEnd()) {
    InstanceStub &stub = stubs.emplace_back();
    stub.number = record->number();
    if (record->numberBelow(2)) stub.head = record->globalName();
  }
  return stubs;
}

InstanceInfo loadInstance(Context &context, Name module, uint64_t number) {
  auto read = [&](TypeReader &in, InstanceInfo &instance) {
    instance = {in.required(in.tycon()), in.variables(), in.types(), in.types(), in.required(in.global())};
    for (bool *flag : {&instance.overlap.overlappable, &instance.overlap.overlapping, &instance.overlap.incoherent})
      *flag = in.record.numberBelow(2);
  };
  std::optional<InstanceInfo> instance =
      load<InstanceInfo>(context, Sort::Instance, {module, Name(std::to_string(number))}, read);
  if (!instance) throw BadModuleFile(fmt::format("{} is damaged", context.library.pathOf(module)));
  return std::move(*instance);
}

} // namespace matcha::tc
