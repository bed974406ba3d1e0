// The syntax tree of a module. The parser builds it, and the resolver annotates and rewrites it in place.
//
// Note [The resolved tree]
// The headers under ast/ describe the tree as the type checker gets it. That happens if there were no errors, or only
// those that leave a gap: a name that is not in scope or is ambiguous stays empty, a stray signature or a value that
// does not parse is dropped, and a missing extension is turned on.
//  - Every other name is resolved: to a GlobalName, or to the object that stands for its local binder. Top-level names
//    of the module itself are GlobalNames like any other. Built-in syntax resolves to names of `Matcha.Builtin`.
//  - Parentheses are gone, and operators are ordinary applications, associated by their fixities.
//  - Nodes of the forms marked "parser only" (ast/Unresolved.h) are gone, and fields named `written` mean nothing.
//  - Record puns and wildcards are spelt out. All other sugar stays as it was written.
//  - Names are in scope, bound once and used with the extensions that their syntax needs. What takes kinds or types to
//    judge is left to the type checker.
//  - Declarations that were written together (`f, g :: t`, `A, B :: T`, `{x, y :: t}`) share the nodes of their type.
#pragma once

#include "frontend/ast/Decl.h"
#include "frontend/ast/Expr.h"
#include "frontend/ast/Module.h"
#include "frontend/ast/Type.h"
