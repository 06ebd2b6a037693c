# Arguments are read as core reads them: each once, without a warning, and without being modified.
use strict;
use warnings;
use lib 't/lib';

use Actor;
use B ();
use File::Spec;
use Fixture qw(object);
use Test::More;

use warnings FATAL => 'all';

my $terminal = object( _cm => '%d,%d', _dl => '1*D', _12 => 'twelve', _ => 'nameless' );

subtest 'numeric arguments' => sub {
    my @numbers = (
        [ undef,                       0,  'undef' ],
        [ q{},                         0,  'an empty string' ],
        [ 'abc',                       0,  'non-numeric text' ],
        [ '3 rows',                    3,  'digits followed by text' ],
        [ ' 3',                        3,  'digits after a space' ],
        [ '3.9',                       3,  'a decimal string' ],
        [ '-3',                        -3, 'digits after a minus sign' ],
        [ '1e1',                       10, 'a string with an exponent' ],
        [ '010',                       10, 'digits with a leading zero' ],
        [ !!1,                         1,  'boolean true' ],
        [ !!0,                         0,  'boolean false' ],
        [ *STDOUT,                     0,  'a glob' ],
        [ Actor->new( sub { '3x' } ),  3,  'an object that stringifies to 3x' ],
        [ Actor->new( sub { undef } ), 0,  'an object that stringifies to undef' ],
    );
    is $terminal->Tgoto( 'cm', $_->[0], $_->[0] ), "$_->[1],$_->[1]", "Tgoto reads $_->[2] as the coordinate $_->[1]"
      for @numbers;
    is $terminal->Tpad( '1*x', '2 lines' ), 'x..', 'Tpad ignores text after the digits of a count';
    my $reference = [];
    is $terminal->Tgoto( 'cm', 0, $reference ), ( 0 + $reference ) . ',0',
      'Tgoto uses the address of a reference as a coordinate';
    done_testing;
};

subtest 'capability names' => sub {
    is $terminal->Tputs(12),    'twelve',   'Tputs accepts a number as a capability name';
    is $terminal->Tputs(undef), 'nameless', 'Tputs reads an undefined capability name as empty';
    is $terminal->Tgoto,        'nameless', 'Tgoto reads a missing capability name as empty';
    done_testing;
};

subtest 'arguments with magic' => sub {
    'cm 4 5' =~ /(\w+) (\d) (\d)/ or die "No match\n";
    is $terminal->Tgoto( $1, $2, $3 ), '5,4', 'Tgoto accepts capture variables as arguments';

    my %calls = (
        Tgoto    => [ '2,1', 'cm',  1, 2 ],
        Tputs    => [ 'D..', 'dl',  2 ],
        Tpad     => [ 'x..', '1*x', 2 ],
        Trequire => [ 0,     'cm',  'dl' ]
    );
    for my $method ( sort keys %calls ) {
        my ( $expected, @values ) = @{ $calls{$method} };
        my @reads;
        my @readers = map {
            my $value = $_;
            sub { push @reads, $value; $value }
        } @values;

        my @tied;
        tie $tied[$_], 'Actor', $readers[$_] for 0 .. $#values;
        is $terminal->$method(@tied), $expected, "$method accepts tied arguments";
        is_deeply [ splice @reads ], \@values, "$method fetches each tied argument once, in order";

        is $terminal->$method( map { Actor->new($_) } @readers ), $expected, "$method accepts overloaded arguments";
        is_deeply [ sort @reads ], [ sort @values ], "$method converts each overloaded argument once";
    }

  SKIP: {
        skip "before 5.16, substr warns in the caller's own statement", 1 if $] < 5.016;
        my ( $short, $nothing ) = ('ab');
        is_deeply [ $terminal->Tpad( substr( $short, 5 ), 1 ), $terminal->Tpad( '1*x', vec( $nothing, 0, 8 ) ) ],
          [ undef, 'x' ],
          'Tpad does not warn about an out-of-range substr or a vec of undef as an argument';
    }
    done_testing;
};

subtest "the caller's variables" => sub {
    my @mine   = ( 12, '3', '4.5' );
    my @before = map { B::svref_2object( \$_ )->FLAGS } @mine;
    $terminal->Tgoto(@mine);
    is_deeply [ map { B::svref_2object( \$_ )->FLAGS } @mine ], \@before,
      'Tgoto leaves the SV flags of its arguments unchanged';

    {
        my ( $fresh, $name ) = object( _aa => 'A', _bb => 'B' );
        my @pairs = map { ( $name = $_ ) => $fresh->Tputs($name) } qw(aa bb);
        is "@pairs", 'aa A bb B', 'map still copies a variable that has been passed to Tputs';
    }
    done_testing;
};

subtest 'a call from sort' => sub {
  SKIP: {
        skip "Perl 5.12's sort mishandles any XSUB as a comparator, even List::Util's", 4 if $] < 5.014;

       # With `reverse sort`, the sort op's flags look like those of a sub call that has a target (TARG) for its result.
        no warnings qw(numeric uninitialized);    ## no critic (ProhibitNoWarnings)
        my %orders = ( Tpad => [ '-1', '+1' ], Tputs => [ 'less', 'more' ], Tgoto => [ 'less', 'more' ] );
        my $signs  = object( _less => '-1', _more => '+1', PADDING => 0 );
        for my $method ( sort keys %orders ) {
            my ( $compare, $less, $more ) = ( Term::Cap->can($method), @{ $orders{$method} } );
            my @sorted = map { [ reverse sort $compare $signs, $_ ] } $less, $more;
            is_deeply \@sorted, [ [ $less, $signs ], [ $signs, $more ] ],
              "$method works as a sort comparator, and its result decides the order";
        }
        my $compare = Term::Cap->can('Trequire');
        is_deeply [ sort $compare $signs, 'less' ], [ $signs, 'less' ],
          'Trequire works as a sort comparator, and its 0 keeps the order';
    }
    done_testing;
};

subtest 'handles that fail' => sub {
    open my $closed, '<', $0 or die "Cannot read $0: $!\n";
    is $terminal->Tpad( 'x', 1, $closed ), 'x', 'Tpad does not warn about a handle that is open only for input';
    close $closed or die "Cannot close $0: $!\n";
    is $terminal->Tpad( 'x', 1, $closed ), 'x', 'Tpad does not warn about a closed handle';

    open my $memory, '>', \my $buffer or die "Cannot open a string: $!\n";
    $buffer = "\x{100}";
    is $terminal->Tpad( 'x', 1, $memory ), 'x', 'Tpad does not warn when a write to an in-memory handle fails';
    close $memory;

    # The script prints the character that ASCII cannot encode, but a write by Tpad flushes the buffer, and so
    # triggers the layer's warning.
    open my $ascii, '>:encoding(ascii)', File::Spec->devnull or die "Cannot open the null device: $!\n";
    {
        my @warnings;
        local $SIG{__WARN__} = sub { push @warnings, @_ };
        print {$ascii} "\xe9";
        ok eval { $terminal->Tpad( 'x' x 100, 1, $ascii ) for 1 .. 1000; 1 },
          'Tpad does not die under FATAL warnings when :encoding flushes a character that it cannot encode';
    }
    close $ascii or die "Cannot close the null device: $!\n";
    done_testing;
};

done_testing;
