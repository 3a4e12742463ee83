-- Edits the arena's bots, and a few new scripts, through Neovim's own client. `.ci/neovim` starts this in a copy of their folder.
local PATIENCE_MS = 60000
local checks = 0

local function expect(what, expected, actual)
  if not vim.deep_equal(expected, actual) then
    error(what .. ": expected " .. vim.inspect(expected) .. ", but got " .. vim.inspect(actual), 2)
  end
  checks = checks + 1
end

local function set_text(text)
  vim.api.nvim_buf_set_lines(0, 0, -1, false, vim.split(text, "\n"))
end

local function get_text()
  return table.concat(vim.api.nvim_buf_get_lines(0, 0, -1, false), "\n")
end

local function open(name)
  vim.cmd("silent edit! " .. name)
  assert(vim.wait(PATIENCE_MS, function() return #vim.lsp.get_active_clients() == 1 end), "the server did not start")
end

-- Puts the cursor on the last character of the first match of a Vim pattern.
local function go_to(pattern)
  vim.fn.cursor(1, 1)
  assert(vim.fn.search(pattern, "ce") > 0, "no " .. pattern .. " in the buffer")
end

local function go_past(pattern)
  go_to(pattern)
  vim.cmd("normal! l")
end

local function ask(method, more)
  local parameters = vim.tbl_extend("force", vim.lsp.util.make_position_params(), more or {})
  local _, answer = next(assert(vim.lsp.buf_request_sync(0, "textDocument/" .. method, parameters, PATIENCE_MS)))
  return answer.result, answer.error
end

local function each(field, items)
  return vim.tbl_map(function(item) return item[field] end, items)
end

-- Waits for so many diagnostics, and gives the text that each underlines, with its message.
local function underlined(count)
  vim.wait(PATIENCE_MS, function() return #vim.diagnostic.get(0) == count end)
  return vim.tbl_map(function(found)
    return vim.fn.getline(found.lnum + 1):sub(found.col + 1, found.end_col) .. ": " .. found.message
  end, vim.diagnostic.get(0))
end

local function edit_bot(name)
  open(name)
  local original = get_text()

  set_text((original:gsub("stepToward", "stepTowrad")))
  expect(name .. ", a misspelt function",
    { "stepTowrad: unknown function 'stepTowrad'; did you mean 'stepToward'?" }, underlined(1))
  set_text(original)
  expect(name .. ", mended", {}, underlined(0))

  go_to("stepToward")
  local hover = table.concat(vim.lsp.util.convert_input_to_markdown_lines(ask("hover").contents), "\n")
  expect(name .. ", help", true, hover:find("Takes one step", 1, true) ~= nil)
  go_past("stepToward(")
  expect(name .. ", signature", { "stepToward(Sighting): any" }, each("label", ask("signatureHelp").signatures))
  expect(name .. ", outline", true, vim.tbl_contains(each("name", ask("documentSymbol")), "play"))

  set_text((original:gsub("stepToward%([^\n]*", "stepToward(gems().get(0).")))
  go_past("stepToward(gems().get(0)\\.")
  expect(name .. ", members in an unfinished line",
    { "cell", "distance", "points", "rivalDistance" }, each("label", ask("completion")))
end

local function rename_after_wide_characters()
  open("new.dvx")
  vim.bo.fileformat = "dos"
  set_text('int año = 1\nwrite "😀", año')
  go_to('", a')
  expect("references", 2, #ask("references", { context = { includeDeclaration = true } }))
  vim.lsp.util.apply_workspace_edit(ask("rename", { newName = "edad" }), "utf-16")
  expect("rename", 'int edad = 1\nwrite "😀", edad', get_text())
end

local function refuse_a_dynamic_name()
  open("new.ward")
  set_text("point := {x := 1};")
  go_to("{x")
  local _, refusal = ask("rename", { newName = "y" })
  expect("refusal", "cannot rename 'x': what that name means is only decided while the script runs", refusal.message)
end

local function jump_into_an_import()
  vim.fn.writefile({ "tope = 1", "def doble(n):", "    retorno 2 * n" }, "util.hsy")
  open("new.hsy")
  set_text("importar util\nmostrar(util.doble(2))")
  go_to("doble")
  vim.lsp.util.jump_to_location(ask("definition")[1], "utf-16")
  expect("definition", { "util.hsy", 2, 5 }, { vim.fn.expand("%:t"), vim.fn.line("."), vim.fn.col(".") })
end

local function shut_down()
  local client = vim.lsp.get_active_clients()[1]
  local exit_code
  client.config.on_exit = function(code) exit_code = code end
  client.stop()
  vim.wait(PATIENCE_MS, function() return exit_code ~= nil end)
  expect("exit code", 0, exit_code)
end

local passed, failure = xpcall(function()
  vim.o.hidden = true
  vim.o.virtualedit = "onemore"
  for _, bot in ipairs({ "nearest.hz", "bargain.hsy", "richest.edlg", "picky.ward", "shy.dvx" }) do
    edit_bot(bot)
  end
  rename_after_wide_characters()
  refuse_a_dynamic_name()
  jump_into_an_import()
  shut_down()
end, debug.traceback)
io.stdout:write(passed and "Neovim: " .. checks .. " checks passed\n" or failure .. "\n")
vim.cmd(passed and "qall!" or "cquit")
