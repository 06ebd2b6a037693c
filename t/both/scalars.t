# Each kind of scalar, in each argument and each key, is read as Perl reads it, on the fast and slow paths.
use strict;
use warnings;
use lib 't/lib';

use Files    qw(scratch_path);
use Fixture  qw(error_of object terminfo);
use SlowPath qw($took_slow_path);
use Math::BigInt;
use Scalar::Util qw(dualvar weaken);
use Scalars;
use Term::Cap::Terminfo;
use Test::More;

no warnings qw(numeric uninitialized);    ## no critic (ProhibitNoWarnings)

{

    # The XS falls back to Perl for an overloaded object. Tpad does so only when it needs the object's keys, so this
    # class calls the slow path directly.
    package AlwaysSlow;
    use parent -norequire, 'Term::Cap';
    use overload bool => sub { 1 }, fallback => 1;
    sub Tpad { goto &Term::Cap::Private::Tpad }
}

# For each kind of scalar: the result of tparm's %d, and then the types that the fast path must be able to read it as
# (a whole number, a fraction or text). For any other type, the XS may fall back to Perl.
my $TEXT  = 'Value 1 is text, but must be a number';
my %KINDS = (
    'undef'                        => [ 0,     'whole' ],
    'undef that was unsigned'      => [ 0,     'whole' ],
    'an integer'                   => [ 5,     'whole' ],
    'a negative integer'           => [ -5,    'whole' ],
    'a printed integer'            => [ 5,     'whole' ],
    'a float'                      => [ 5,     'fraction' ],
    'a whole float'                => [ 4,     'whole' ],
    'a float used as integer'      => [ 5,     'fraction' ],
    'digits'                       => [ 5,     'whole', 'text' ],
    'digits used as a number'      => [ 5,     'whole', 'text' ],
    'digits that were unsigned'    => [ 5,     'whole', 'text' ],
    'digits in UTF-8'              => [ 5,     'whole' ],
    'digits with a chopped prefix' => [ 5,     'whole', 'text' ],
    'a hash key'                   => [ 5,     'whole', 'text' ],
    'text'                         => [ $TEXT, 'text' ],
    'text used as a number'        => [ $TEXT, 'text' ],
    'text with pos() set'          => [ 55,    'whole', 'text' ],
    'studied text'                 => [ 5,     'whole', 'text' ],
    'wide text'                    => [$TEXT],
    'empty text'                   => [ $TEXT, 'text' ],
    'true'                         => [ 1,     'whole',    'text' ],
    'false'                        => [ 0,     'whole',    'text' ],
    'a dualvar'                    => [ 5,     'whole',    'text' ],
    'a dualvar with a float'       => [ 5,     'fraction', 'text' ],
    'a v-string'                   => [ 56,    'whole',    'text' ],
    'a glob'                       => [$TEXT],
    'a pattern'                    => [$TEXT],
    'a read-only value'            => [ 5, 'whole' ],
    'a blessed scalar'             => [ 5, 'whole' ],
    'a tied scalar'                => [ 5, 'whole' ],
    'a reference'                  => [$TEXT],
    'a weak reference'             => [$TEXT],
    'an object'                    => [5],
    'a weak object'                => [5],
    'an object that prints wide'   => [$TEXT],
);

sub kinds_read_as {
    my ($type) = @_;
    return grep {
        my ( undef, @types ) = @{ $KINDS{$_} };
        grep { $_ eq $type } @types
    } sort keys %KINDS;
}

# Returns the result or the error, and whether the call stayed on the fast path.
sub outcome {
    my ($code) = @_;
    $took_slow_path = 0;
    my $result = eval { $code->() // 'undef' } // error_of { $code->() };
    return $result, !$took_slow_path;
}

subtest "each kind of scalar in each argument and key that Term::Cap's methods read" => sub {
    my ( %on_fast_path, @missed_slow_path );
    for my $kind ( Scalars::kinds() ) {
        Scalars::make( $kind, my $sample );
        my %plain = ( text => "$sample", number => unpack 'F', pack 'F', $sample );
        my $fill  = sub { Scalars::make( $kind, $_[0] ) };
        my ( %expected, %by_xs, %by_perl );
        for my $input ( Scalars::inputs() ) {
            my ( $type, $method, $position ) = @{$input};
            my $key = "$method $position";
            $expected{$key} = Scalars::call( object(), $input, sub { $_[0] = $plain{$type} } );
            ( $by_xs{$key}, $on_fast_path{$kind}{$key} ) = outcome( sub { Scalars::call( object(), $input, $fill ) } );
            ( $by_perl{$key}, my $stayed ) =
              outcome( sub { Scalars::call( bless( {}, 'AlwaysSlow' ), $input, $fill ) } );
            push @missed_slow_path, "$kind in $key" if $stayed;
        }
        is_deeply [ \%by_xs, \%by_perl ], [ \%expected, \%expected ],
          "Term::Cap's methods read $kind as Perl does, on both paths";
    }
    is_deeply \@missed_slow_path, [], 'every method call on an overloaded Term::Cap subclass takes the slow path';
    is_deeply [ grep { !$on_fast_path{digits}{$_} } keys %{ $on_fast_path{digits} } ], ['Tgoto _bc'],
      "a string of digits stays on the fast path in every argument and key, except for Tgoto's _bc";
    is_deeply [ grep { !$on_fast_path{$_}{'Tgoto 2'} } kinds_read_as('whole'), kinds_read_as('fraction') ], [],
      'Tgoto stays on the fast path with each kind of plain number as the row';
    is_deeply [ grep { !$on_fast_path{$_}{'Tgoto _cm'} } kinds_read_as('text') ], [],
      'Tgoto stays on the fast path with each kind of byte string as the capability';
    done_testing;
};

subtest 'each kind of scalar in each argument of tparm' => sub {
    my $terminal = terminfo( cup => '%p1%d', tsl => '%p1%s' );
    my ( %on_fast_path, @missed_slow_path );
    for my $kind ( Scalars::kinds() ) {
        Scalars::make( $kind, my $sample );
        local $terminal->{str}{"$sample"} = 'found';
        Scalars::make( $kind, my $value );
        my %calls = (
            value   => sub { $terminal->tparm( 'cup',  $value, @_ ) },
            capname => sub { $terminal->tparm( $value, 0,      @_ ) },
        );
        my ( %by_xs, %by_perl );
        for my $position (qw(value capname)) {
            ( $by_xs{$position}, $on_fast_path{$kind}{$position} ) = outcome( $calls{$position} );

            # Any non-numeric parameter makes tparm fall back to Perl, so an extra one forces the slow path.
            ( $by_perl{$position}, my $stayed ) = outcome( sub { $calls{$position}->('text') } );
            push @missed_slow_path, "$kind as a $position" if $stayed;
        }
        my $as_text  = $terminal->tparm( 'tsl', $value );
        my %expected = ( value => $KINDS{$kind}[0], capname => 'found' );
        is_deeply [ \%by_xs, \%by_perl, $as_text ], [ \%expected, \%expected, "$value" ],
          "tparm reads $kind correctly as a parameter and as a capname, on both paths";
    }
    is_deeply \@missed_slow_path, [], 'every call of tparm with a non-numeric parameter takes the slow path';
    is_deeply [ grep { !$on_fast_path{$_}{value} } kinds_read_as('whole') ], [],
      'tparm stays on the fast path with each kind of plain integer as a parameter';
    is_deeply [ grep { !$on_fast_path{$_}{capname} } kinds_read_as('text') ], [],
      'tparm stays on the fast path with each kind of byte string as the capname';
    done_testing;
};

subtest 'SV flag bits that have two meanings' => sub {
    my $five = Math::BigInt->new(5);
    weaken( my $weak = $five );
    is object( _cm => 'M%d' )->Tgoto( 'cm', 0, $weak ), 'M5',
      'Tgoto does not mistake a weak reference for an unsigned integer';
    is ref \object( xx => v53.54 )->Tputs('xx'), 'VSTRING', 'Tputs returns a cached v-string as a v-string';
    done_testing;
};

subtest 'dualvars' => sub {
    my $terminal = terminfo( cup => '%p1%d', tsl => '%p1%s' );
    open my $memory, '>', \my $printed or die "Cannot open a string: $!\n";    ## no critic (RequireBriefOpen)
    for my $dualvar ( dualvar( 5, 'five' ), dualvar( 5, '7' ), dualvar( 5.5, 'five' ) ) {
        $terminal->tputs( $memory, 'cup', $dualvar );
        is_deeply [
            $terminal->tparm( 'cup', $dualvar ),
            $terminal->tparm( 'cup', $dualvar, 'text' ),
            $terminal->tparm( 'tsl', $dualvar )
          ],
          [ 5, 5, "$dualvar" ], sprintf q{tparm uses the number of dualvar(%s, '%s') for %%d, and its string for %%s},
          0 + $dualvar, $dualvar;
    }
    close $memory or die "Cannot close a string: $!\n";
    is $printed, 555, "tputs uses a dualvar's number for %d";
    done_testing;
};

subtest 'weak references' => sub {
    my $terminal = terminfo( cup => '%p1%d' );
    my $path     = scratch_path();
    open my $file, '>', $path or die "Cannot write $path: $!\n";
    my @handles = ( $file, *{$file}{IO}, *{$file} );
    weaken($_) for @handles[ 0, 1 ];
    weaken( my $weak_terminal = my $strong_terminal = object() );
    for my $handle (@handles) {
        $weak_terminal->Tpad( '1x', 1, $handle );
        $terminal->tputs( $handle, 'cup', 1 );
    }
    close $file or die "Cannot write $path: $!\n";
    is -s $path, 9, 'Tpad and tputs accept a weak reference as the handle, and Tpad also as the object';
    done_testing;
};

done_testing;
