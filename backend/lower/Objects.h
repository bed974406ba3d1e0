// Code that makes heap objects and takes them apart.
#pragma once

#include "backend/lower/Activation.h"
#include "backend/lower/Contents.h"

namespace matcha::backend {

/// Allocates the objects of a Let, unless they are constant, and binds its variables.
void allocateObjects(Activation &activation, const Let &let, Frequency frequency);
/// Binds the fields that an alternative uses.
void bindFields(Activation &activation, machine::Operand value, const Alternative &alternative);
/// Binds what a closure has captured.
void bindCaptures(Activation &activation, machine::Operand self, const Closure &closure);

machine::Operand tagBits(machine::Assembler &code, machine::Operand value);
machine::Operand isImmediate(machine::Assembler &code, machine::Operand value);
/// Loses the top three bits of the number.
machine::Operand toImmediate(machine::Assembler &code, machine::Operand number);
machine::Operand fromImmediate(machine::Assembler &code, machine::Operand value);
/// The number as an immediate if it fits, and otherwise what `large` makes.
machine::Operand immediateOr(Activation &activation, machine::Operand number, function_ref<machine::Operand()> large);
/// The number of a constructor of a type that has more than five, and that of any constructor.
machine::Operand largeConstructorIndex(Activation &activation, machine::Operand value);
machine::Operand constructorIndex(Activation &activation, machine::Operand value);

} // namespace matcha::backend
