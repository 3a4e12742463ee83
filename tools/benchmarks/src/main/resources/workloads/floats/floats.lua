function work()
    local total = 0
    for row = 0, 249 do
        for column = 0, 249 do
            local cr = column * 3.0 / 250.0 - 2.0
            local ci = row * 3.0 / 250.0 - 1.5
            local zr, zi, n = 0.0, 0.0, 0
            while n < 100 and zr * zr + zi * zi <= 4.0 do
                local t = zr * zr - zi * zi + cr
                zi = 2.0 * zr * zi + ci
                zr = t
                n = n + 1
            end
            total = total + n
        end
    end
    return total
end
