function work()
    local plan = {}
    for row = 0, 249 do
        for column = 0, 199 do
            if column < row then plan[#plan + 1] = 'wall' else plan[#plan + 1] = 'floor' end
            plan[#plan + 1] = ' '
        end
        plan[#plan + 1] = '\n'
    end
    return table.concat(plan)
end
