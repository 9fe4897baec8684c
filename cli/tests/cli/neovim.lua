-- Works as a user would in each language. `lsp.rs` makes the project, and reads the files afterwards.

---@param what string
---@param holds fun(): boolean
local function wait_until(what, holds)
  assert(vim.wait(30000, holds, 10), "waited in vain for " .. what)
end

---@param codes string[]
local function wait_for_codes(codes)
  wait_until(vim.fn.expand("%") .. " to have " .. vim.inspect(codes), function()
    return vim.deep_equal(vim.tbl_map(function(it) return it.code end, vim.diagnostic.get(0)), codes)
  end)
end

---@param file string
---@param word string
local function go_to(file, word)
  vim.cmd.buffer(vim.fn.bufadd(file))
  wait_until("the server", function() return #vim.lsp.get_clients({ bufnr = 0, name = "tercet" }) == 1 end)
  vim.cmd("normal! G$")
  assert(vim.fn.search(word, "bc") > 0, word .. " is not in " .. file)
end

---@class Case
---@field file string
---@field name string The name that `file` uses and `other` declares.
---@field other string
---@field new_name string
---@field code string The error of an undefined name.
---@field spoil string? A command that spoils the layout.

---@param case Case
local function work(case)
  go_to(case.file, case.name)
  vim.cmd("normal! eax")
  wait_for_codes({ case.code })
  vim.cmd("normal! x")
  wait_for_codes({})

  go_to(case.file, case.name)
  vim.lsp.buf.definition()
  wait_until("the jump", function() return vim.fn.expand("%:t") == case.other end)

  go_to(case.file, case.name)
  vim.lsp.buf.rename(case.new_name)
  wait_until("the rename", function() return vim.fn.search(case.new_name, "nw") > 0 end)

  if case.spoil then
    vim.cmd(case.spoil)
    vim.lsp.buf.format({ timeout_ms = 30000 })
  end
end

local function main()
  work({ file = "lib/main.dart", name = "gap", other = "gap.dart", new_name = "space", code = "dart/undefined-name", spoil = "%s/ = /=/" })
  work({ file = "main.scss", name = "gap", other = "_theme.scss", new_name = "space", code = "sass/unknown-member", spoil = "%s/  top: /top:/" })
  work({ file = "main.cue", name = "#Gap", other = "gap.cue", new_name = "#Space", code = "cue/reference-not-found", spoil = "%s/ & /\\&/" })

  vim.cmd("%s/4/true/")
  wait_for_codes({ "cue/conflict" })
  vim.cmd("%s/true/4/")
  wait_for_codes({})
  vim.cmd("wall")
end

vim.schedule(function()
  local passed, failure = xpcall(main, debug.traceback)
  if not passed then
    io.stderr:write(failure, "\n")
  end
  vim.cmd(passed and "qall!" or "cquit")
end)
