package Compiler;

# Asks questions of Perl's C compiler and linker. In the arguments, @cc is the compiler's command
# with all the flags and libraries that the extension is built with.

use strict;
use warnings;

use Config;
use File::Temp qw(tempdir);
use System     qw(attempt output_of write_file);

# Rust's names for processors, by the compiler's predefined macro and by Apple's -arch option.
my %PROCESSOR_BY_MACRO = ( __x86_64__ => 'x86_64', __i386__ => 'i686', __aarch64__ => 'aarch64' );
my %PROCESSOR_BY_ARCH  = ( arm64 => 'aarch64', i386 => 'i686', ppc => 'powerpc' );

# Returns the processors that the compiler builds for: several for a universal Perl, and none if
# Rust's name for it is not known here.
sub processors {
    my @cc = @_;
    my %seen;
    my @slices = grep { !$seen{$_}++ } "@cc" =~ /\s-arch\s+(\S+)/g;
    return map { $PROCESSOR_BY_ARCH{$_} // $_ } @slices if @slices;

    my ( undef, $macros ) = attempt( @cc, qw(-E -dM inc/probe/main.c) );
    return map { $PROCESSOR_BY_MACRO{$_} // () } $macros =~ /^#define (\w+)/mg;
}

# Dies unless the probe's archive links. It makes a program, because a shared object may have
# undefined symbols and Apple's linker only warns of an archive for another processor.
sub link_probe {
    my ( $archive, @cc ) = @_;
    my @libraries = grep { /\A-l/ } @cc;
    my $program   = tempdir( CLEANUP => 1 ) . '/probe';
    output_of( ( grep { !/\A-l/ } @cc ), '-o', $program, 'inc/probe/main.c', $archive, @libraries );
    return;
}

# Returns the first of @choices with which the extension's boot symbol links, or nothing.
sub first_linker_flag {
    my @choices = @_;
    my $folder  = tempdir( CLEANUP => 1 );
    write_file( "$folder/boot.c", "void boot_Term__Cap(void) {}\n" );

    my $compile = "$Config{cc} $Config{cccdlflags} -c -o \"\$1/boot.o\" \"\$1/boot.c\"";
    for my $flag (@choices) {
        my $link = "$Config{ld} $Config{lddlflags} $flag -o \"\$1/boot.so\" \"\$1/boot.o\"";
        my ($succeeded) = attempt( $Config{sh}, '-c', "$compile && $link", 'sh', $folder );
        return $flag if $succeeded;
    }
    return;
}

1;
