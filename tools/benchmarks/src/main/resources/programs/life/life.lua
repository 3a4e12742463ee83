-- Plays the Game of Life on a board whose edges meet.

local function filled(size, value)
    local items = {}
    for i = 1, size do items[i] = value end
    return items
end

local function grid(height, width)
    local rows = {}
    for i = 1, height do rows[i] = filled(width, 0) end
    return rows
end

local seed = 0

local function random(limit)
    seed = (seed * 75 + 74) % 65537
    return seed % limit
end

local function neighbors(board, row, column)
    local size = #board
    local count = 0
    for i = 0, 2 do
        for j = 0, 2 do
            count = count + board[(row + i + size - 1) % size + 1][(column + j + size - 1) % size + 1]
        end
    end
    return count - board[row + 1][column + 1]
end

local function advance(board, following)
    local alive = 0
    for row = 0, #board - 1 do
        for column = 0, #board - 1 do
            local count = neighbors(board, row, column)
            if count == 3 or (count == 2 and board[row + 1][column + 1] == 1) then
                following[row + 1][column + 1] = 1
                alive = alive + 1
            else
                following[row + 1][column + 1] = 0
            end
        end
    end
    return alive
end

function work()
    seed = 9
    local board = grid(40, 40)
    local spare = grid(40, 40)
    for row = 0, 39 do
        for column = 0, 39 do
            if random(3) == 0 then
                board[row + 1][column + 1] = 1
            end
        end
    end
    local total = 0
    for generation = 0, 14 do
        total = total + advance(board, spare)
        total = total + advance(spare, board)
    end
    return total
end
