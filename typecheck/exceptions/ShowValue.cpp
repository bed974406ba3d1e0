#include "typecheck/exceptions/ShowValue.h"

#include "frontend/Lexical.h"
#include "ir/Substitute.h"
#include "typecheck/exceptions/ShowAnnotation.h"
#include "typecheck/report/ShowType.h"

#include <llvm/ADT/StringExtras.h>
#include <llvm/Support/SaveAndRestore.h>

namespace matcha::exceptions {
namespace {

std::string prefixName(Name name) { return frontend::isOperator(name.text()) ? "(" + name.str() + ")" : name.str(); }

class TypeWriter {
public:
  TypeWriter(Analysis &analysis, Detail detail)
      : analysis(analysis), context(analysis.context), values(analysis.values), detail(detail),
        annotations(analysis.calculus, analysis.sites), types(analysis.context) {}

  /// `value` is the exception type of something of type `type`.
  std::string write(TypeRef type, const Value &value) { return annotated(type, value).text; }

private:
  struct Text {
    std::string text;
    /// Whether it needs no parentheses as an argument, or before a set.
    bool isAtomic = true;
    /// Whether any set in it has a member.
    bool raises = false;

    std::string atom() const { return isAtomic ? text : "(" + text + ")"; }
  };

  Text plain(TypeRef type) { return {types(type), types.argument(type) == types(type)}; }

  Text withSet(Text inner, const std::string &set) const {
    if (set.empty() && detail == Detail::Readable) return inner;
    return {fmt::format("{}<{}>", inner.atom(), set.empty() ? "∅" : set), true, inner.raises || !set.empty()};
  }

  const Shape *shapeOf(TypeRef type) {
    Shapes &shapes = analysis.shapes;
    return shapes.of(shapes.outline(
        type, [&](const ir::TyVar *one) { return nested.contains(one) ? nullptr : shapes.shownVariable(); }));
  }

  Text annotated(TypeRef type, const Value &any) {
    type = ir::instantiateWhile(context, type, [&](const ir::ForAllType &binder, TypeRef kind) {
      const ir::TyVar *variable = context.tyVar(binder.name, kind);
      if (depth > 0) nested.insert(variable);
      return variable;
    });
    llvm::SaveAndRestore deeper(depth, depth + 1);
    Value value = values.convert(any, shapeOf(type));
    std::string outermost = annotations.show(value.outermost());
    if (value.shape->form == Shape::Form::Opaque && !value.shape->sharesOutermost()) {
      std::string beneath = annotations.show(value.at.back());
      if (!beneath.empty()) outermost = fmt::format("{}; {}", outermost.empty() ? "∅" : outermost, beneath);
    }
    return withSet(inside(type, value), outermost);
  }

  /// The type with the sets beneath its outermost one.
  Text inside(TypeRef type, const Value &value) {
    if (value.shape->form == Shape::Form::Leaf || value.shape->form == Shape::Form::Opaque) return plain(type);
    if (auto arrow = context.builtins.asFunction(type)) return function(*arrow, value);
    if (auto qualified = context.builtins.asDictFunction(type)) return overloaded(*qualified, value);

    ir::Spine spine = ir::spineOf(type);
    if (spine.head == context.builtins.io) {
      ActionParts parts = values.partsOf(value);
      Text io = withSet({"IO"}, annotations.show(parts.running)), result = annotated(spine.arguments[0], parts.result);
      return {io.text + " " + result.atom(), false, io.raises || result.raises};
    }
    const ir::DataDecl *data = spine.con() && !spine.con()->isFamily() ? context.dataDecl(spine.con()) : nullptr;
    if (!data) return plain(type);
    if (data->isNewtype()) {
      Text wrapped =
          inside(ir::Substitution(context, data->variables, spine.arguments).apply(data->representation), value);
      return braced(type, {wrapped});
    }
    enclosing.push_back(value.shape);
    Text text = constructors(type, *data, value);
    enclosing.pop_back();
    return text;
  }

  ArrayRef<StringRef> namesFor(const Shape *shape, size_t position) const {
    static constexpr StringRef Operators[] = {"f", "g", "h", "k"}, Inner[] = {"i", "j", "l"},
                               Closures[] = {"c", "d", "e"}, Spines[] = {"s", "t", "u", "v"},
                               Others[] = {"x", "y", "z", "w"};
    if (!analysis.shapes.kindsOf(shape)[position]->isSet()) return Operators;
    if (parameterDepth > 0) return Inner;
    if (position != shape->outermost) return Others;
    if (shape->form == Shape::Form::Data) return Spines;
    return shape->form == Shape::Form::Function || shape->form == Shape::Form::Action ? ArrayRef<StringRef>(Closures)
                                                                                      : Others;
  }

  /// Fresh variables for a parameter. Their names are added to `binders`.
  Value fresh(const Shape *shape, std::vector<std::string> &binders) {
    Parameters parameters = values.complete(shape);
    ArrayRef<const Kind *> kinds = analysis.shapes.kindsOf(shape);
    for (size_t position = 0; position < kinds.size(); ++position)
      binders.push_back(annotations.introduce(parameters.first + position, kinds[position], namesFor(shape, position)));
    return parameters.values.front();
  }

  Text function(const ir::FunctionType &arrow, const Value &value) {
    std::vector<std::string> binders;
    Value argument = fresh(value.shape->parameter, binders);
    ++parameterDepth;
    Text parameter = annotated(arrow.parameter, argument);
    --parameterDepth;
    Text result = annotated(arrow.result, values.apply(values.evaluated(value), argument));
    std::string quantifier = detail == Detail::Explicit ? "∀" + llvm::join(binders, " ") + ". " : "";
    bool isArrow = context.builtins.asFunction(arrow.parameter).has_value();
    return {fmt::format("{}{} -> {}", quantifier, isArrow ? parameter.atom() : parameter.text, result.text), false,
            result.raises};
  }

  Text overloaded(const ir::QualifiedType &qualified, const Value &value) {
    Value dictionary = methodsOf(qualified.context, value.shape->parameter);
    // What follows a context is at the same depth as what precedes it.
    llvm::SaveAndRestore same(depth, depth - 1);
    Text body = annotated(qualified.body, values.apply(values.evaluated(value), dictionary));
    return {types(qualified.context) + " => " + body.text, false, body.raises};
  }

  /// A dictionary in which what each method's result raises is named after the method. The dictionary itself, and the
  /// partial applications of its methods, are taken not to raise.
  Value methodsOf(TypeRef constraint, const Shape *shape) {
    const tc::ClassInfo *cls =
        ir::spineOf(constraint).con() ? analysis.environment.findClass(ir::spineOf(constraint).con()) : nullptr;
    if (!cls || shape->form != Shape::Form::Data || shape->group->isRecursive)
      return named(shape, types.argument(constraint));
    ArrayRef<Group::Field> places = shape->group->members.front().constructors.front();
    SmallVector<Value> fields;
    for (TypeRef superclass : cls->superclasses) fields.push_back(methodsOf(superclass, places[fields.size()].shape));
    for (const tc::MethodInfo &method : cls->methods)
      fields.push_back(named(places[fields.size()].shape, prefixName(method.selector->name.name)));
    return values.construct(shape, *cls->dictionary, fields);
  }

  Value named(const Shape *shape, StringRef name) {
    Parameters parameters = values.complete(shape);
    Value value = parameters.values.front();
    size_t position = 0;
    for (const Shape *rest = shape; rest->form == Shape::Form::Function; rest = rest->result)
      value.at[position++] = analysis.calculus.empty();
    for (ArrayRef<const Kind *> kinds = analysis.shapes.kindsOf(shape); position < kinds.size(); ++position)
      annotations.introduce(parameters.first + position, kinds[position], name);
    return value;
  }

  SmallVector<Text> fieldsOf(TypeRef type, const ir::DataCon &constructor, const Value &value) {
    SmallVector<TypeRef> arguments(ArrayRef(ir::spineOf(type).arguments).take_back(constructor.universalCount));
    size_t next = 0;
    ir::instantiateWhile(context, constructor.type, [&](const ir::ForAllType &binder, TypeRef kind) -> TypeRef {
      if (next == constructor.universalCount + constructor.existentialCount) return nullptr;
      if (next++ < arguments.size()) return arguments[next - 1];
      return arguments.emplace_back(*nested.insert(context.tyVar(binder.name, kind)).first);
    });
    SmallVector<Text> fields;
    for (TypeRef field : ir::instantiate(context, constructor, arguments).fields) {
      Value held = values.field(value, constructor, fields.size());
      // A recursive occurrence has the sets of the whole.
      fields.push_back(llvm::is_contained(enclosing, held.shape) ? plain(field) : annotated(field, held));
    }
    return fields;
  }

  Text constructors(TypeRef type, const ir::DataDecl &data, const Value &value) {
    if (data.tycon == context.builtins.list) {
      Text element = fieldsOf(type, *context.builtins.consCon, value).front();
      return isShown(element) ? Text{"[" + element.text + "]", true, element.raises} : plain(type);
    }
    if (ir::Builtins::isTuple(data.tycon))
      return joined("(", fieldsOf(type, *data.constructors.front(), value), ", ", ")");

    SmallVector<Text> alternatives;
    for (const tc::ConstructorInfo *constructor : analysis.environment.constructorsOf(&data)) {
      SmallVector<Text> fields = fieldsOf(type, *constructor->worker, value);
      if (constructor->labels.empty()) {
        for (Text &field : fields) field.text = " " + field.atom();
        alternatives.push_back(joined(prefixName(constructor->name.name), fields, "", ""));
        continue;
      }
      for (auto [field, label] : llvm::zip(llvm::reverse(fields), llvm::reverse(constructor->labels)))
        field.text = prefixName(label.name) + " :: " + field.text;
      llvm::erase_if(fields, [&](const Text &field) { return !isShown(field); });
      alternatives.push_back(
          joined(data.constructors.size() == 1 ? "" : prefixName(constructor->name.name) + " ", fields, ", ", ""));
    }
    return braced(type, alternatives);
  }

  bool isShown(const Text &part) const { return part.raises || detail == Detail::Explicit; }

  static Text joined(const std::string &open, ArrayRef<Text> parts, StringRef separator, const std::string &close) {
    auto texts = llvm::map_range(parts, [](const Text &part) { return part.text; });
    return {open + llvm::join(texts, separator) + close, true, llvm::any_of(parts, std::mem_fn(&Text::raises))};
  }

  /// `T{A x | B y}`.
  Text braced(TypeRef type, SmallVector<Text> parts) {
    llvm::erase_if(parts, [&](const Text &part) { return !isShown(part); });
    return parts.empty() ? plain(type) : joined(plain(type).atom() + "{", parts, " | ", "}");
  }

  Analysis &analysis;
  ir::Context &context;
  Values &values;
  Detail detail;
  AnnotationShower annotations;
  tc::TypeShower types;
  unsigned depth = 0;
  unsigned parameterDepth = 0;
  /// Variables that are bound inside the type, and so are opaque.
  DenseSet<const ir::TyVar *> nested;
  SmallVector<const Shape *> enclosing;
};

} // namespace

std::string showExceptionType(Analysis &analysis, const ir::Global &global, Detail detail) {
  Value value = analysis.reify(analysis.solveAt(global, analysis.shapes.shownVariable())->meaning);
  return TypeWriter(analysis, detail).write(global.type, value);
}

} // namespace matcha::exceptions
