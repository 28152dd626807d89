# Draws solver_convergence.png from the table that `bench_initial_data errors.dat` wrote here.
set terminal pngcairo size 560,400 font "sans,11"
set output "solver_convergence.png"
set grid linecolor "#cccccc"
set logscale y
set xrange [5:35]
set yrange [1e-15:1]
set ytics 1e-15, 1e3
set format y "10^{%T}"
set xlabel "nodes in each shell, and highest l"
set ylabel "relative error"
set key top right Left reverse
plot "errors.dat" using 1:4 with linespoints lc "#009e73" lw 2 pt 9 title "K_{ij}", \
     "" using 1:3 with linespoints lc "#d55e00" lw 2 pt 5 title "ψ − 1", \
     "" using 1:2 with linespoints lc "#0072b2" lw 2 pt 7 title "mass"
