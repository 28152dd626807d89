# Draws reflection.png from the file that example_boundary wrote here.
set terminal pngcairo size 560,400 font "sans,11"
set output "reflection.png"
set grid linecolor "#cccccc"
set logscale xy
set xrange [13:140]
set yrange [1e-5:3e-3]
set xtics (15, 30, 60, 120)
set format y "10^{%T}"
set xlabel "boundary radius R, in pulse widths"
set ylabel "reflected over incident amplitude"
set key Left reverse
plot "reflection.dat" using 2:4 with lines lc "#555555" title "predicted", \
     for [l = 2:4] "" index l - 2 using 2:3 with points pt 2 * l + 1 ps 1.4 \
     lc rgb word("#d55e00 #0072b2 #009e73", l - 1) title sprintf("measured, l = %d", l)
