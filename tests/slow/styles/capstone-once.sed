# None of the functions that a method may leave out.
/\.count = /d
/\.predict = /d
/\.cut_anew = /d
s/\.find_owners = find_bisection_owners//
