-- Counts the ways to place queens on boards of several sizes, by backtracking.

local function filled(size, value)
    local items = {}
    for i = 1, size do items[i] = value end
    return items
end

local tried = 0

local function safe(columns, row, column)
    for earlier = 0, row - 1 do
        local gap = row - earlier
        local other = columns[earlier + 1]
        if other == column or other == column - gap or other == column + gap then
            return false
        end
    end
    return true
end

local function place(columns, row)
    if row == #columns then
        return 1
    end
    local found = 0
    for column = 0, #columns - 1 do
        tried = tried + 1
        if safe(columns, row, column) then
            columns[row + 1] = column
            found = found + place(columns, row + 1)
        end
    end
    return found
end

local function solve(size)
    local columns = filled(size, 0)
    return place(columns, 0)
end

function work()
    tried = 0
    local solutions = 0
    for size = 4, 9 do
        solutions = solutions + solve(size)
    end
    return tried * 1000 + solutions
end
