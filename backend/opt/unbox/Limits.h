// How far values are taken apart.
#pragma once

#include <cstddef>

namespace matcha::backend {

/// How many constructors deep a demand or a shape goes. The limit is what makes the analyses end.
inline constexpr unsigned MaxShapeDepth = 4;
/// A worker takes no more parameters than this, unless its function had more.
inline constexpr size_t MaxWorkerParameters = 10;
inline constexpr size_t MaxWorkerResults = 6;
/// A join point's parameters are only variables, so it may have more than a function.
inline constexpr size_t MaxJoinParameters = 24;

} // namespace matcha::backend
