# Draws convergence.png and waveform.png from the files that example_evolution wrote here.
set terminal pngcairo size 560,400 font "sans,11"
set grid linecolor "#cccccc"

set output "convergence.png"
set logscale xy
set xrange [0.11:0.28]
set yrange [7e-4:1e-1]
set xtics ("1/8" 1./8, "1/6" 1./6, "1/4" 1./4)
set format y "10^{%T}"
set xlabel "grid spacing dx, in pulse widths"
set ylabel "relative error"
set key top left Left reverse
plot "convergence.dat" using 1:2 with linespoints lc "#0072b2" lw 2 pt 7 title "h at t = 6", \
     "" using 1:3 with linespoints lc "#d55e00" lw 2 pt 5 title "extracted Φ", \
     8.5 * x**4 lc "#555555" dashtype 2 title "slope 4"

reset
set terminal pngcairo size 720,520 font "sans,11"
set output "waveform.png"
set grid linecolor "#cccccc"
set multiplot layout 2,1 margins 0.11,0.97,0.11,0.93 spacing 0.1
set key at graph 0.5,1.01 bottom center horizontal Left reverse
set xrange [0:6]
set format x ""
set ylabel "10^4 Φ at r = 2"
plot "waveform.dat" index 2 using 1:(1e4 * $3) with lines lc "#555555" lw 2 title "exact", \
     "" index 0 using 1:(1e4 * $2) with points lc "#d55e00" pt 7 ps 0.8 title "32 cells"
set format x
set xlabel "t"
set ylabel "10^6 error × (cells / 32)^4"
plot for [i = 0:2] "waveform.dat" index i using 1:(1e6 * ($2 - $3) * (1 + i / 2.)**4) \
     with lines lw 2 lc rgb word("#d55e00 #0072b2 #009e73", i + 1) dashtype i + 1 \
     title sprintf("%d cells", 32 + 16 * i)
unset multiplot
