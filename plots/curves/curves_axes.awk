# The ranges and the tics of a figure's axes. across() and up() give a value's place on them, from 0 to 1.

function x_value(x) {
    return has_named_x ? x : x_text[x] + 0
}

function across(value) {
    return is_log_x ? log(value / x_low) / log(x_high / x_low) : (value - x_low) / (x_high - x_low)
}

function up(value) {
    return is_log_y ? log(value / y_low) / log(y_high / y_low) : value / y_high
}

function choose_x_axis(    k, least, most) {
    least = x_value(1)
    most = x_value(x_count)
    is_log_x = !has_named_x && least > 0 && (most >= 8 * least || x_name == "ranks")
    if (is_log_x) {
        x_low = least / (k = max(1.1, (most / least) ^ 0.025))
        x_high = most * k
    } else {
        x_low = least - (k = most > least ? (most - least) / (has_named_x ? 6 : 25) : 1)
        x_high = most + k
    }
}

function choose_y_axis(is_linear,    key, least, most) {
    for (key in y_at) {
        least = least && least < y_at[key] ? least : y_at[key]
        most = max(most, y_at[key])
    }
    is_log_y = !is_linear && most >= 4 * least
    y_low = is_log_y ? least / (most / least) ^ 0.05 : 0
    y_high = is_log_y ? most * (most / least) ^ 0.05 : 1.08 * most
}

# Each x has a tic, unless it would touch the one before. `length_px` is that of the axis.
function x_tics(length_px,    k, room, last, list) {
    for (k = 1; k <= x_count; k++)
        room = max(room, text_width(x_text[k]) + font_px / 2)
    last = -room
    for (k = 1; k <= x_count; k++)
        if (length_px * across(x_value(k)) >= last + room) {
            last = length_px * across(x_value(k))
            list = list ", " as_typed(x_text[k]) " " x_value(k)
        }
    return substr(list, 3)
}

# Round numbers, with about five on the axis. Also sets y_tic_width.
function y_tics(    decades, step, value, k, list) {
    if (is_log_y) {
        decades = log(y_high / y_low) / log(10)
        for (k = 3 * (int(log(y_low) / log(10)) - 1); (value = round_number(k)) <= y_high; k++)
            if (value >= y_low && (decades < 2.2 || k % (decades < 8 ? 3 : 6) == 0))
                list = list y_tic(value)
    } else {
        for (k = 3 * (int(log(y_high) / log(10)) - 2); (step = round_number(k)) < y_high / 6; k++)
            continue
        for (k = 0; k * step <= y_high; k++)
            list = list y_tic(k * step)
    }
    return substr(list, 3)
}

# 1, 2, 5, 10, 20 ... for k = 0, 1, 2 ...
function round_number(k,    place) {
    place = (k % 3 + 3) % 3
    return (place * place + 1) * 10 ^ ((k - place) / 3)
}

function y_tic(value,    text) {
    text = value >= 1e9 ? value / 1e9 "G" : value >= 1e6 ? value / 1e6 "M" : value >= 1e3 && y_high >= 1e4 ? value / 1e3 "k" : value ""
    y_tic_width = max(y_tic_width, text_width(text))
    return ", '" text "' " value
}
