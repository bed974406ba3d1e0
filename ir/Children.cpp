#include "ir/Children.h"

namespace matcha::ir {

void forEachChild(Term *term, function_ref<void(Term *&)> visit) {
  switch (term->form) {
  case Term::Form::Var:
  case Term::Form::Global:
  case Term::Form::Con:
  case Term::Form::Literal:
  case Term::Form::Jump:
  case Term::Form::Hole: return;
  case Term::Form::Lambda: return visit(cast<Lambda>(term)->body);
  case Term::Form::TyLambda: return visit(cast<TyLambda>(term)->body);
  case Term::Form::CoLambda: return visit(cast<CoLambda>(term)->body);
  case Term::Form::App: visit(cast<App>(term)->function); return visit(cast<App>(term)->argument);
  case Term::Form::TyApp: return visit(cast<TyApp>(term)->function);
  case Term::Form::CoApp: return visit(cast<CoApp>(term)->function);
  case Term::Form::Cast: return visit(cast<Cast>(term)->operand);
  case Term::Form::Join: visit(cast<Join>(term)->value); return visit(cast<Join>(term)->body);
  case Term::Form::Let:
    for (Binding &binding : cast<Let>(term)->bindings) visit(binding.value);
    return visit(cast<Let>(term)->body);
  case Term::Form::Case: {
    auto *choice = cast<Case>(term);
    visit(choice->scrutinee);
    for (Alternative &alternative : choice->alternatives) visit(alternative.body);
    if (choice->otherwise) visit(choice->otherwise);
  }
  }
}

} // namespace matcha::ir
