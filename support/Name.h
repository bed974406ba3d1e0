// Interned strings, and the names of top-level things.
#pragma once

#include "support/Format.h"

namespace matcha {

/// A string that is compared and hashed by address. Names live as long as the process. Only one thread may make them.
class Name {
public:
  Name() = default;
  explicit Name(StringRef text);

  StringRef text() const { return entry ? *entry : StringRef(); }
  std::string str() const { return text().str(); }
  /// False for the empty name.
  explicit operator bool() const { return entry != nullptr; }
  bool operator==(const Name &) const = default;

private:
  friend struct llvm::DenseMapInfo<Name>;
  const StringRef *entry = nullptr;
};

/// A top-level name with the module that defines it. Types and values have separate name spaces.
struct GlobalName {
  Name module;
  Name name;

  GlobalName() = default;
  GlobalName(Name module, Name name) : module(module), name(name) {}
  GlobalName(StringRef module, StringRef name) : module(module), name(name) {}

  explicit operator bool() const { return bool(name); }
  bool operator==(const GlobalName &) const = default;
  /// `Module.name`.
  std::string str() const { return module.str() + "." + name.str(); }
};

} // namespace matcha

template <> struct llvm::DenseMapInfo<matcha::Name> {
  using Address = DenseMapInfo<const StringRef *>;
  static matcha::Name getEmptyKey() { return at(Address::getEmptyKey()); }
  static matcha::Name getTombstoneKey() { return at(Address::getTombstoneKey()); }
  static unsigned getHashValue(matcha::Name name) { return Address::getHashValue(name.entry); }
  static bool isEqual(matcha::Name a, matcha::Name b) { return a == b; }

private:
  static matcha::Name at(const StringRef *entry) {
    matcha::Name name;
    name.entry = entry;
    return name;
  }
};

template <> struct llvm::DenseMapInfo<matcha::GlobalName> {
  using Part = DenseMapInfo<matcha::Name>;
  static matcha::GlobalName getEmptyKey() { return {Part::getEmptyKey(), Part::getEmptyKey()}; }
  static matcha::GlobalName getTombstoneKey() { return {Part::getTombstoneKey(), Part::getTombstoneKey()}; }
  static unsigned getHashValue(matcha::GlobalName name) {
    return detail::combineHashValue(Part::getHashValue(name.module), Part::getHashValue(name.name));
  }
  static bool isEqual(matcha::GlobalName a, matcha::GlobalName b) { return a == b; }
};

template <> struct fmt::formatter<matcha::Name> : fmt::formatter<llvm::StringRef> {
  auto format(matcha::Name name, format_context &out) const {
    return formatter<llvm::StringRef>::format(name.text(), out);
  }
};
