# Compares libtermcap with the Perl module, on every entry in tctest's termcap files.
use strict;
use warnings;
use lib qw(t/lib xt/lib);

use Differences qw(same shown);
use Files       qw(read_file);
use Libtermcap  qw($FIRST_TGOTO @POSITIONS);
use Oracles     qw(compile_c database_files entry_names);
use Test::More;
use Valgrind;

delete $ENV{TERMCAP};
my $client = compile_c( 'xt/c/dump.c', Libtermcap::flags() );

# Returns [ got, expected ] pairs for one capability: the library's results, and those derived from the module's value.
sub pairs {
    my ( $dumped, $module, $code, $is_string ) = @_;
    my $value = $module->{"_$code"};
    if ( !$is_string ) {
        my $is_absent = !length $value || $code =~ /\A[bp]c\z/;    # the module has defaults for these
        return map { [ $dumped->{"$_ $code"}, undef ] } qw(flag number string) if $is_absent;
        my $number = $value =~ /\A0/ ? oct $value : ( $value =~ /\A(\d*)/ )[0] || 0;
        return [ $dumped->{ $value eq '1' && $dumped->{"flag $code"} ? "flag $code" : "number $code" }, $number ];
    }

    my @sent = @{ $dumped->{"string $code"} // [] };
    local $module->{_pc} = substr "$module->{_pc}\0", 0, 1;
    my @pairs = ( [ $sent[0], $value =~ tr/\0/\200/r ] );

    # The library's tputs, unlike the module's Tpad, treats `$<..>` as a delay in any string.
    my $has_brackets = $value =~ m{\$<[\d.]+[*/]*>};
    push @pairs,
      [ $sent[2], $has_brackets ? Model::pad_bracketed( $module, $pairs[0][1], 3 ) : $module->Tpad( $pairs[0][1], 3 ) ];
    return @pairs if $value !~ /%/ || Model::is_terminfo($value);

    my @modelled = Libtermcap::modelled_tgoto( $pairs[0][1], $dumped );
    push @pairs, map { [ $sent[ $FIRST_TGOTO + $_ ], $modelled[$_] ] } 0 .. $#POSITIONS;

    # Compare with the module's Tgoto only where BSD and core agree. They differ on a third parameter, on how they avoid
    # the characters 0, 4 and 10, and on digits at the start of the result.
    return @pairs if $code ne 'cm' || $value =~ /%[.]|%[+][\x80-\xff]|%[d23+].*%[d23+].*%[d23+]|\A[\d.*]*%/s;

    # Allow for two more differences: in BSD's tgoto, `%+\200` adds 128, and a character is truncated to a byte.
    local @{$module}{qw(PADDING _cm)} = ( 0, $value =~ s/%[+]\0/%+\200/gr );
    my $in_bytes = sub {
        pack( 'C*', map { $_ % 256 } unpack 'W*', shift ) =~ tr/\0/\200/r;
    };
    my ($delay) = $value =~ /\A([\d.]+[*]?|)/;
    return @pairs,
      map { [ $sent[ $FIRST_TGOTO + $_ ], $delay . $in_bytes->( $module->Tgoto( 'cm', @{ $POSITIONS[$_] } ) ) ] }
      2 .. $#POSITIONS;
}

my ( $compared, @wrong ) = (0);
for my $path ( database_files() ) {
    local $ENV{TERMPATH} = $path;
    my $entries = Model::index_entries( read_file($path) );
    my @names   = map { $_->[0] } entry_names($path);
    my %modules = map {
        $_ => scalar eval { Term::Cap->Tgetent( { TERM => $_, OSPEED => 1200 } ) }
    } @names;
    my %codes  = map { $_ => 1 } map { /\A_(..)\z/ } map { keys %{ $_ // {} } } values %modules;
    my $dumped = Libtermcap::dumped( [$client], [ keys %codes ], @names );
    for my $name ( sort keys %modules ) {
        my $module = $modules{$name};
        push @wrong, "$name: status" if $dumped->{$name}{status} != ( $module ? 1 : 0 );
        my $strings = Model::resolve( $entries, $name )->{raw};
        for my $code ( $module ? sort keys %codes : () ) {
            my @pairs = pairs( $dumped->{$name}, $module, $code, defined $strings->{"_$code"} );
            $compared += grep { defined $_->[1] } @pairs;
            push @wrong, map { "$name $code: " . shown( @{$_} ) } grep { !same( @{$_} ) } @pairs;
        }
    }
    is_deeply Libtermcap::dumped( [ Valgrind::command(), $client ], [qw(am co cm)], @names )->{ $names[-1] }{status},
      $dumped->{ $names[-1] }{status}, 'valgrind finds no errors when libtermcap reads ' . $path =~ s{.*/}{}r;
}
cmp_ok $compared, '>', 50_000, "over 50,000 values were compared with the Perl module ($compared)";
is scalar @wrong, 0, 'libtermcap matches the Perl module on every termcap entry'
  or diag join "\n", splice @wrong, 0, 30;

done_testing;
