# Draws mass.png from the table that `example_initial_data mass.dat` wrote here.
set terminal pngcairo size 560,400 font "sans,11"
set output "mass.png"
set grid linecolor "#cccccc"
set logscale xy
set xrange [1e-3:1]
set yrange [3e-4:10]
set format "10^{%T}"
set xlabel "amplitude"
set ylabel "ADM mass, in pulse widths"
set key bottom right Left reverse
plot "mass.dat" index 0 using 1:3 with lines lc "#555555" lw 2 dashtype 2 title "energy of the linear wave", \
     "" index 0 using 1:2 with linespoints lc "#0072b2" lw 2 pt 7 title "center 0", \
     "" index 1 using 1:2 with linespoints lc "#d55e00" lw 2 pt 4 title "center 1"
