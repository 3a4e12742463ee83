-- Runs jobs from a queue that is kept in order of priority.

local seed = 0

local function random()
    seed = (seed * 4 + seed + 17) % 256
    return seed
end

local function enqueue(queue, job)
    local before = nil
    local after = queue.first
    while after ~= nil do
        if after.priority < job.priority then
            break
        end
        before = after
        after = after.behind
    end
    job.behind = after
    if before == nil then
        queue.first = job
    else
        before.behind = job
    end
end

local function serve(queue)
    local job = queue.first
    queue.first = job.behind
    job.turns = job.turns + 1
    if job.left > 8 then
        job.left = job.left - 8
        if job.priority > 0 then
            job.priority = job.priority - 1
        end
        enqueue(queue, job)
    else
        queue.finished = (queue.finished * 2 + queue.finished + job.turns) % 256
    end
end

function work()
    seed = 3
    local queue = { first = nil, finished = 0 }
    for batch = 0, 99 do
        for i = 0, 29 do
            local priority = math.floor(random() / 16)
            enqueue(queue, { priority = priority, left = math.floor(random() / 2), turns = 0, behind = nil })
        end
        while queue.first ~= nil do
            serve(queue)
        end
    end
    return queue.finished
end
