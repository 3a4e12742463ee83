-- Finds the distances in random mazes by breadth-first search.

local function filled(size, value)
    local items = {}
    for i = 1, size do items[i] = value end
    return items
end

local seed = 0

local function random(limit)
    seed = (seed * 75 + 74) % 65537
    return seed % limit
end

local function explore(walls, size, start)
    local across = {1, 0, -1, 0}
    local down = {0, 1, 0, -1}
    local distance = filled(size * size, 0)
    local queue = filled(size * size, 0)
    queue[1] = start
    distance[start + 1] = 1
    local head = 0
    local tail = 1
    local total = 0
    while head < tail do
        local cell = queue[head + 1]
        head = head + 1
        total = total + distance[cell + 1]
        for way = 0, 3 do
            local column = cell % size + across[way + 1]
            local row = math.floor(cell / size) + down[way + 1]
            if column >= 0 and column < size and row >= 0 and row < size then
                local neighbor = row * size + column
                if not walls[neighbor + 1] and distance[neighbor + 1] == 0 then
                    distance[neighbor + 1] = distance[cell + 1] + 1
                    queue[tail + 1] = neighbor
                    tail = tail + 1
                end
            end
        end
    end
    return total
end

function work()
    seed = 5
    local size = 60
    local walls = filled(size * size, false)
    local total = 0
    for maze = 0, 19 do
        for cell = 0, size * size - 1 do
            walls[cell + 1] = random(100) < 25
        end
        total = total + explore(walls, size, 30 * size + 30)
    end
    return total
end
