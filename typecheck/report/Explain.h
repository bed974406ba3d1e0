// Sentences that say why: where a constraint came from, and what keeps a family from reducing.
#pragma once

#include "typecheck/report/ShowType.h"
#include "typecheck/solver/Scope.h"

namespace matcha::tc {

/// ` (File.hs:6)`, or nothing for a place in the library.
std::string whereIs(const SourceManager &sources, Span span);

/// Why a type was expected, or a constraint wanted. Empty if the marked source says it all.
std::string explainOrigin(const SourceManager &sources, const Wanted &wanted);

/// What binds an implication's skolems and givens: "the signature of `f`".
std::string describeBinder(const Origin &origin);

/// For an application of a family that is in normal form, a line on each equation that might yet apply, or on all of
/// them.
enum class Detail : uint8_t { Obstacles, AllEquations };
std::vector<std::string> explainStuck(const Scope &scope, TypeRef call, TypeShower &show, Detail detail);

/// The text of the first `TypeError` in a normal form. The arguments of stuck families are searched on request.
enum class UnderFamilies : uint8_t { Skip, Search };
std::optional<std::string> customMessage(SolverMemory &memory, TypeRef type, UnderFamilies under);

} // namespace matcha::tc
