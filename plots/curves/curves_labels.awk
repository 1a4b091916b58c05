# The name of each curve, and where it goes. Lengths are in pixels, and y counts upwards.

# gnuplot does not tell how wide a text is, so this errs on the wide side of DejaVu Sans.
function text_width(text,    rest) {
    gsub(/[\200-\277]/, "", text) # UTF-8's later bytes
    rest = text
    return font_px * (0.64 * length(text) + 0.4 * gsub(/[mwMW@%=\340-\377]/, "", rest) + 0.14 * gsub(/[A-Z]/, "", rest) - 0.22 * gsub(/[fijlrt ,.:;'-]/, "", rest))
}

# Breaks a text at its spaces into `lines`, and returns how many there are.
function wrap(text, room, lines,    words, word, k, count) {
    words = split(text, word, " ")
    for (k = 1; k <= words; k++)
        if (count && text_width(lines[count] " " word[k]) <= room)
            lines[count] = lines[count] " " word[k]
        else
            lines[++count] = word[k]
    return count
}

function add_name(c, text, tint,    lines, count, k) {
    count = wrap(text, longest_label, lines)
    for (k = 1; k <= count; k++) {
        label_text[c, ++label_lines[c]] = lines[k]
        label_colour[c, label_lines[c]] = tint
        label_width[c] = max(label_width[c], text_width(lines[k]))
    }
}

# The route of a curve's halo, for its name. Where it is not staged, it is direct.
function route_of(c,    k, route, last, stretches, from, to, has_direct) {
    for (k = 1; k <= x_count; k++) {
        if ((route = route_at[c, line_source[c], k]) == "")
            continue
        if (route == "staged" && last != "staged") {
            stretches++
            from = x_text[k]
        }
        to = route == "staged" ? x_text[k] : to
        has_direct += route == "direct"
        last = route
    }
    if (!stretches || !has_direct)
        return last
    if (has_named_x || (stretches > 1 && last == "direct"))
        return "direct or staged"
    return "staged " (last == "staged" ? "from " from : from == to ? "at " from : "from " from " to " to)
}

# A route that does not fit beside the name has a line of its own.
function add_curve_name(c, text,    route) {
    route = route_of(c)
    if (route == "" || text_width(text ", " route) <= longest_label)
        return add_name(drawn_as[c], text (route == "" ? "" : ", " route), colour[method[c]])
    add_name(drawn_as[c], text ",", colour[method[c]])
    add_name(drawn_as[c], route, colour[method[c]])
}

# A method that is the same in every case needs no case in its name.
function name_curves(    c, alike, is_named) {
    for (c = 1; c <= curves; c++) {
        alike[method[c], drawn_as[c]]++
        label_lines[c] = label_width[c] = 0 # a crowded slide is laid out twice
    }
    for (c = 1; c <= curves; c++)
        if (panels == 1 && case_of[c] != "" && alike[method[c], drawn_as[c]] < cases)
            add_curve_name(c, likeness[c] method[c] ", " case_of[c])
        else if (!is_named[drawn_as[c], method[c]]++)
            add_curve_name(c, likeness[c] method[c])
}

# Sets a curve's end, within a frame of that size. ink_x and ink_y gain points all along its line.
function trace(c, wide, high,    k, x, y, t) {
    end_x[c] = ""
    for (k = 1; k <= x_count; k++) {
        if (!((c, line_source[c], k) in y_at))
            continue
        x = wide * across(x_value(k))
        y = high * up(y_at[c, line_source[c], k])
        for (t = 0.1; t < 1.05 && end_x[c] != ""; t += 0.1) {
            ink_x[++inks] = end_x[c] + t * (x - end_x[c])
            ink_y[inks] = end_y[c] + t * (y - end_y[c])
        }
        end_x[c] = x
        end_y[c] = y
    }
}

# The labels in the margin keep the order of their curves. They start as a pile on the floor, and each
# is lifted, with all above it, until some of them are as high as they would like to be on average.
function stack_in_margin(list, count, wide, high,    k, last, base, wish, lift, most) {
    for (k = 1; k <= count; k++) {
        base[k + 1] = base[k] + line_px * label_lines[list[k]]
        wish[k + 1] = wish[k] + end_y[list[k]] - (base[k] + base[k + 1]) / 2 # a running sum
    }
    for (k = 1; k <= count; k++) {
        most = high - base[count + 1]
        for (last = k; last <= count; last++)
            most = min(most, (wish[last + 1] - wish[k]) / (last + 1 - k))
        lift = max(lift, most)
        label_x[list[k]] = wide + font_px
        label_y[list[k]] = base[k] + lift
    }
}

# What a label would cover with its lower left corner there. It must not cover the labels in `list`.
function covered(c, x, y, wide, high, list, count,    right, top, k, cost) {
    right = x + label_width[c]
    top = y + line_px * label_lines[c]
    cost = x < 0 || y < 0 || right > wide || top > high ? 1000 : 0
    for (k = 1; k <= inks; k++)
        cost += ink_x[k] > x - 4 && ink_x[k] < right + 4 && ink_y[k] > y - 2 && ink_y[k] < top + 2
    for (k = 1; k <= count; k++)
        if (x < label_x[list[k]] + label_width[list[k]] && right > label_x[list[k]])
            cost += 10000 * (y < label_y[list[k]] + line_px * label_lines[list[k]] && top > label_y[list[k]])
    return cost
}

# A curve that ends early is named near its end, in the emptiest place.
function place_inside(c, wide, high, list, count,    side, step, x, y, cost, least) {
    least = 1e9
    for (side = 0; side < 2; side++)
        for (step = -16; step <= 16; step++) {
            x = side ? end_x[c] - label_width[c] - font_px / 2 : end_x[c] + font_px / 2
            y = end_y[c] + line_px * (step - label_lines[c]) / 2
            cost = 3 * covered(c, x, y, wide, high, list, count) + max(step, -step) + side
            if (cost < least) {
                least = cost
                label_x[c] = x
                label_y[c] = y
            }
        }
}

function place_labels(p, wide, high,    c, k, list, count) {
    inks = 0
    for (c = 1; c <= curves; c++) {
        if (!is_drawn(c, p))
            continue
        trace(c, wide, high)
        if (!(is_in_margin[c] = end_x[c] + label_width[c] + font_px > wide))
            continue
        for (k = ++count; k > 1 && end_y[list[k - 1]] > end_y[c]; k--)
            list[k] = list[k - 1]
        list[k] = c
    }
    stack_in_margin(list, count, wide, high)
    for (c = 1; c <= curves; c++)
        if (is_drawn(c, p) && !is_in_margin[c]) {
            place_inside(c, wide, high, list, count)
            list[++count] = c
        }
}
