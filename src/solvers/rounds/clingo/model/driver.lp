% Runs one search and reports on it line by line to solver.ts, so that nothing is lost when the thread is ended.
#script (lua)
local function report(kind, items)
  local words = {}
  for index, item in ipairs(items) do words[index] = tostring(item) end
  io.stderr:write("@", kind, " ", table.concat(words, " "), "\n")
  io.stderr:flush()
end

function main(control)
  control:ground({ { "base", {} } })

  -- Each atom holds(I) is assumed, which lets the solver name the rules that it failed on.
  local assumptions, ruleOf = {}, {}
  for atom in control.symbolic_atoms:by_signature("holds", 1) do
    table.insert(assumptions, atom.literal)
    ruleOf[atom.literal] = atom.symbol.arguments[1].number
  end

  local handle = control:solve({ assumptions = assumptions, yield = true })
  for model in handle:iter() do report("model", model:symbols({ shown = true })) end
  local result = handle:get()
  if not result.unsatisfiable then return report(result.exhausted and "proven" or "stopped", {}) end

  -- Asking for an empty core crashes the WebAssembly build.
  local core = {}
  if #assumptions > 0 and not control.is_conflicting then
    for _, literal in ipairs(handle:core()) do table.insert(core, ruleOf[literal]) end
  end
  report("impossible", core)
end
#end.
