# Bash completion for matcha. Commands and options come from its own help, so they are never out of date.
_matcha() {
  local matcha=${COMP_WORDS[0]} command=${COMP_WORDS[1]} current=${COMP_WORDS[COMP_CWORD]} words
  if ((COMP_CWORD == 1)); then
    words="--help --version $("$matcha" --help | sed -n 's/^  \([a-z]*\) .*/\1/p')"
  elif [[ $current == -* ]]; then
    words="-O0 -O1 -O2 -Wall -Werror $("$matcha" "$command" --help 2>/dev/null | sed -n 's/^  \(-[-a-z]\{3,\}=\?\).*/\1/p')"
  elif [[ $command == dump ]] && ((COMP_CWORD == 2)); then
    words="ast types core erased opt llvm asm"
  elif [[ $command == explain ]]; then
    words=$("$matcha" explain | cut -d' ' -f1)
  else
    return
  fi
  mapfile -t COMPREPLY < <(compgen -W "$words" -- "$current")
}
complete -o default -F _matcha matcha
